using System;
using System.Collections.Generic;
using System.Linq;
using NodaTime;
using Timings.Runtime;
using static Released.Words;

namespace Released;

/// <summary>A program written against Timings.Runtime 0.2.0. It runs in the release's folder.</summary>
public static class RuntimeProgram
{
    public static Dictionary<string, string[]> Run() => new()
    {
        ["loaded"] = Lines(CheckedSpec.Load(path: "specs/fund-order.timing").Procedure.Scenarios[0].On(new LocalDate(2026, 4, 2))),
        ["error"] = Describe(CheckedSpec.Load("diagnostics/TIM101.timing")),
        ["warning"] = Describe(CheckedSpec.Load("diagnostics/TIM204.timing")),
        ["note"] = Describe(CheckedSpec.Parse(text: "procedure Settlement\nzone EST\n", fileName: "typed.timing")),
    };

    private static string[] Describe(CheckedSpec spec) =>
    [
        Line(spec.HasErrors, NameOf(spec)),
        .. spec.Diagnostics.Select(Describe),
    ];

    private static string Describe(SpecDiagnostic found) =>
        Line(found.Code, Name(found.Severity), found.Location.Line, found.Location.Column, found.Message.Length > 0);

    private static string NameOf(CheckedSpec spec)
    {
        try
        {
            return spec.Procedure.Name;
        }
        catch (InvalidOperationException)
        {
            return "withheld";
        }
    }
}
