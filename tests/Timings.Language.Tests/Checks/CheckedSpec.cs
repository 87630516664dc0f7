using System.Text.RegularExpressions;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Tests.Checks;

/// <summary>A random spec and what the checker says of its scenario Only, in the terms of <see cref="BruteForce"/>.</summary>
internal sealed partial class CheckedSpec
{
    public CheckedSpec(int seed)
    {
        Spec = new RandomSpec(seed);
        var faults = new DiagnosticBag();
        Compiled = Compilation.Run(new SourceFile("test.timing", Spec.Text), null, Keep.Statements, faults, new Budget(default), default);
        Assert.True(
            Compiled.IsComplete,
            $"{string.Join("\n", Compiled.Diagnostics.Select(diagnostic => diagnostic.Message))}\n{Spec.Text}"
        );
        Faults = [.. faults.Found!.Where(fault => fault.Scenario == "Only").Select(fault => Name(Compiled.Source, fault.Key)).Order()];
    }

    public RandomSpec Spec { get; }

    public Compilation Compiled { get; }

    public Scenario Scenario => Compiled.Procedure!.Scenarios.Named("Only");

    public string[] Faults { get; }

    /// <summary>The code and what the line declares, then any second item; for a cell its area and band.</summary>
    public static string Name(SourceFile source, FaultKey fault)
    {
        string Declared(TextSpan span) => Declaration().Match(source[source.Line(source.LineOf(span))]).Groups[1].Value;

        if (fault.Code != Codes.AfterOwnDeadline.Id)
        {
            return $"{fault.Code} {Declared(fault.At.Span)}{(fault.Other is null ? "" : " " + Declared(fault.Other.Span))}";
        }

        int column = source[new TextSpan(source.Line(source.LineOf(fault.At.Span)).Start, fault.At.Span.Start)].Count(c => c == '|');
        int header = source.Locate(source.Text.IndexOf("| until", StringComparison.Ordinal)).Line;
        return $"{fault.Code} {(column == 3 ? "A" : "B")}{source.LineOf(fault.At.Span) - header - 1}";
    }

    [GeneratedRegex(@"(?:step|event|deadlines?) (\w+)")]
    private static partial Regex Declaration();
}
