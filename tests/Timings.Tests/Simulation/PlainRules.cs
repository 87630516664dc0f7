namespace Timings.Tests.Simulation;

/// <summary>The rules of a spec without incidents.</summary>
internal sealed class PlainRules(string file, Procedure procedure, LocalDate[] dates) : Rules(file, procedure, dates)
{
    /// <summary>A branch of the first scenario, or a fallback that is declared ahead of its usual time.</summary>
    public override Scenario[] Openings => field ??= FindOpenings();

    private Scenario[] FindOpenings()
    {
        static long PinOf(Item item) => item.At is { } at && item.Kind == ItemKind.Event ? at.ClockTime + at.Offset : Never;
        bool IsAhead(Scenario heir, Scenario fallback) =>
            fallback.Items.Any(usual =>
                PinOf(usual) != Never && heir.Items.Any(item => item.Name == usual.Name && PinOf(item) < PinOf(usual))
            );
        IEnumerable<Scenario> inAdvance = Fallbacks
            .OfType<Scenario>()
            .Where(fallback => First.Deadlines.Any(deadline => deadline.Else == fallback))
            .SelectMany(fallback => Branches(fallback).Where(heir => IsAhead(heir, fallback)));
        return [.. Branches(First).Union(inAdvance)];
    }
}
