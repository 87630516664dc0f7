using System.Collections.Generic;
using System.Linq;
using NodaTime;
using Timings;
using Timings.Specs;
using static Released.Words;

namespace Released;

/// <summary>A program written against the classes that 0.2.0 generated from the other shipped specs.</summary>
public static class SpecsProgram
{
    private static readonly LocalDate Delivery = new(2026, 3, 30);

    public static Dictionary<string, string[]> Run() => new()
    {
        ["mrc"] = Whole(Mrc.Procedure),
        ["nwe"] = Whole(Nwe.Procedure),
        ["bsp"] = Whole(Bsp.Procedure),
        ["fourMarkets"] = Whole(FourMarkets.Procedure),
        ["intraday"] = Whole(Intraday.Procedure),
        ["italianBorders"] = Whole(ItalianBorders.Procedure),
        ["italianBordersAsIs"] = Whole(ItalianBordersAsIs.Procedure),
        ["names"] =
        [
            Line(Mrc.Delay.Repair.IsOpen, Mrc.Delay.On(Delivery).Deadlines.Coupling.Allows, Mrc.PartialThenFull.Extends),
            Line(Nwe.Case1.On(Delivery).Calculation.End, Nwe.Case1.On(Delivery).Deadlines.Coupling.RestsOn, Nwe.Case1.Repair.Takes),
            Line(Bsp.PartialThenFull.Title, FourMarkets.MissedCutoff.Title, ItalianBorders.LaterPartial.Title),
        ],
    };

    private static string[] Whole(Procedure procedure) =>
        [.. Model(procedure), .. procedure.Scenarios.Select(scenario => Outline(scenario.On(Delivery)))];
}
