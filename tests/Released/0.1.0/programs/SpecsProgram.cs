using System.Collections.Generic;
using System.Linq;
using NodaTime;
using Timings;
using Timings.Specs;
using static Released.Words;

namespace Released;

/// <summary>A program written against the classes that 0.1.0 generated from the other specs.</summary>
public static class SpecsProgram
{
    private static readonly LocalDate Delivery = new(2026, 3, 30);

    public static Dictionary<string, string[]> Run() => new()
    {
        ["nwe"] = Whole(Nwe.Procedure),
        ["bsp"] = Whole(Bsp.Procedure),
        ["fourMarkets"] = Whole(FourMarkets.Procedure),
        ["italianBorders"] = Whole(ItalianBorders.Procedure),
        ["italianBordersAsIs"] = Whole(ItalianBordersAsIs.Procedure),
        ["names"] =
        [
            Line(Nwe.Case1.On(Delivery).Calculation.End, Nwe.Case1.On(Delivery).Deadlines.Coupling.Margin, Nwe.Case1.Repair.Takes.Longest),
            Line(Nwe.Case2a.On(Delivery).For(Nwe.Regions.GB).Reopening.Start, Nwe.Parties.CASC.Title, Nwe.Resources.OrderBooks),
            Nwe.Case2a.On(Delivery).Messages.SecondAuction.Render().Body,
            Line(Nwe.CaseX9b.Title, Bsp.BackUp.Title, FourMarkets.EarlyDecoupling.Title, ItalianBordersAsIs.Normal.Title),
            Line(ItalianBorders.Thresholds.HighPrice.Amount, ItalianBorders.ShortDelay.Extends),
        ],
    };

    private static string[] Whole(Procedure procedure) =>
        [.. Model(procedure), .. procedure.Scenarios.Select(scenario => Outline(scenario.On(Delivery)))];
}
