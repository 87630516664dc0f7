using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Checks;

/// <summary>
/// Gives a fault its help by making each remedy's edit and checking the whole spec again. A remedy counts only if the
/// fault goes and no other comes. The work is bounded, so a large spec with many faults has help for the first few.
/// </summary>
/// <param name="source">The spec as it is.</param>
/// <param name="overrides">The values that it was checked with.</param>
/// <param name="before">Its faults, or null where they are too many to compare.</param>
/// <param name="work">The work of checking it once.</param>
/// <param name="cancellation">Stops the trials.</param>
internal sealed class RemedyTrials(
    SourceFile source,
    Overrides? overrides,
    HashSet<FaultPlace>? before,
    long work,
    CancellationToken cancellation
)
{
    private const long WorkForAll = 30_000_000;

    /// <summary>About two milliseconds in the native tool.</summary>
    private const long QuickWork = 400_000;
    private const long WorkForEachCharacter = 10;
    private const int MostTriedForOne = 6;
    private const int MostExpectsNamed = 3;

    /// <summary>A spec with thousands of paths still gets a few trials, as long as one is not the work of seconds.</summary>
    private long workLeft = work < WorkForAll ? Math.Max(WorkForAll, 4 * work) : 0;

    private long Cost => work + (WorkForEachCharacter * source.Text.Length);

    public bool AreSlowFor(int faults) => faults * Cost > QuickWork;

    public Diagnostic WithHelp(Diagnostic diagnostic)
    {
        if (diagnostic.Untried is not { } untried)
        {
            return diagnostic;
        }

        Diagnostic plain = diagnostic with { Untried = null };
        if (Find(untried, untried.Sizes.Max(), diagnostic.Scenarios) is { } forAll)
        {
            return plain with { Help = forAll.Help, Fix = forAll.IsQuickFix ? forAll.Edit : null };
        }

        // An heir may have a cause of its own as well.
        string first = diagnostic.Scenarios[0];
        return diagnostic.Scenarios.Count > 1 && Find(untried, untried.Sizes[0], [first]) is { } forFirst
            ? plain with
            {
                Help = $"in {first}, {forFirst.Help}",
            }
            : plain;
    }

    /// <summary>An edit changes the length of its line, so faults are told by where they start.</summary>
    private static FaultKey Start(FaultKey key) => Placed(key, []);

    /// <summary>Where a fault of the edited text starts in the spec as it is.</summary>
    private static FaultKey Placed(FaultKey key, List<Fix> edits)
    {
        Origin? Moved(Origin? origin) =>
            origin is null ? null : new Origin(default, new TextSpan(Back(origin.Span.Start, edits), 0), Moved(origin.Use));
        return new FaultKey(key.Code, Moved(key.At)!, Moved(key.Other));
    }

    /// <summary>Where a place in the edited text lies in the spec as it is. The edits are in the order of the text.</summary>
    private static int Back(int position, List<Fix> edits) =>
        edits.Aggregate(position, (place, edit) => place > edit.Span.Start ? place - (edit.NewText.Length - edit.Span.Length) : place);

    private Remedy? Find(Untried untried, long size, IReadOnlyList<string> scenarios)
    {
        IEnumerable<Remedy> remedies = before is null || workLeft < Cost ? [] : untried.For(size).Take(MostTriedForOne);
        foreach (Remedy remedy in remedies.TakeWhile(_ => workLeft >= Cost))
        {
            if (Try([remedy.Edit], untried.Key!, scenarios) is not { } trial)
            {
                continue;
            }

            if (trial.NewFaults.Count == 0)
            {
                return remedy;
            }

            if (
                trial.NewFaults.TrueForAll(fault => fault.Code == Codes.ExpectDisagrees.Id)
                && WithExpects(remedy, trial, untried.Key!, scenarios) is { } wider
            )
            {
                return wider;
            }
        }

        return null;
    }

    /// <summary>The remedy together with new times for the <c>expect</c> lines that it moves, if that works.</summary>
    private Remedy? WithExpects(Remedy remedy, Trial trial, FaultKey fault, IReadOnlyList<string> scenarios)
    {
        List<Fix> first = [remedy.Edit];
        List<Fix> expects =
        [
            .. from diagnostic in trial.Diagnostics
            where trial.NewFaults.Exists(key => key.Code == diagnostic.Code.Id && key.At.Span.Start == Back(diagnostic.Span.Start, first))
            from edit in diagnostic.Untried?.For(0).Take(1).Select(update => update.Edit) ?? []
            let start = Back(edit.Span.Start, first)
            select edit with
            {
                Span = new TextSpan(start, start + edit.Span.Length),
            },
        ];
        if (
            expects.Count > MostExpectsNamed
            || Try([.. first.Concat(expects).OrderBy(edit => edit.Span.Start)], fault, scenarios) is not { NewFaults.Count: 0 }
        )
        {
            return null;
        }

        return remedy with
        {
            Help =
                $"{remedy.Help}; {Spell.List(expects.Select(edit => $"line {source.LineOf(edit.Span)} must then expect {edit.NewText}"))}",
        };
    }

    /// <summary>Checks the edited spec. Null where the fault is still there.</summary>
    private Trial? Try(List<Fix> edits, FaultKey fault, IReadOnlyList<string> scenarios)
    {
        workLeft -= Cost;
        string text = Enumerable
            .Reverse(edits)
            .Aggregate(source.Text, (edited, edit) =>
                edited.Remove(edit.Span.Start, edit.Span.Length).Insert(edit.Span.Start, edit.NewText)
            );
        var faults = new DiagnosticBag(explained: code => code == Codes.ExpectDisagrees);
        Compilation result = Compilation.Run(
            new SourceFile(source.Path, text, source.Decoding),
            overrides,
            Keep.Statements,
            faults,
            new Budget(cancellation),
            cancellation
        );
        if (faults.Found is null)
        {
            return null;
        }

        HashSet<FaultPlace> after = [.. faults.Found.Select(found => found with { Key = Placed(found.Key, edits) })];
        if (scenarios.Any(scenario => after.Contains(new FaultPlace(Start(fault), scenario))))
        {
            return null;
        }

        after.ExceptWith(before!.Select(found => found with { Key = Start(found.Key) }));
        return new Trial([.. after.Select(found => found.Key)], result.Diagnostics);
    }

    /// <summary>The faults that an edit brings, at their places in the spec as it is, and the edited spec's diagnostics of <c>expect</c>.</summary>
    private sealed record Trial(List<FaultKey> NewFaults, IReadOnlyList<Diagnostic> Diagnostics);
}
