using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>
/// Compares a path with the path without one of its incidents, for a deadline whose miss causes that incident.
/// TIM113: the late item must not stay as it was. TIM114: the incident must not act before the limit has passed.
/// </summary>
internal sealed class CauseCheck(Proof before, Proof after, Incident incident)
{
    /// <summary>For each item after the incident, its index before it, or -1.</summary>
    private readonly int[] twins = TwinsOf(before, after);

    public IEnumerable<Fault> Run(Deadline cause)
    {
        int late = cause.Subject.Item is { } name ? before.Network.IndexOf(name) : -1;
        int stillThere = late < 0 ? -1 : Array.IndexOf(twins, late);
        Point[] limits = Limits(cause);
        if (stillThere >= 0 && StillLate(cause, stillThere, limits) is { } fault)
        {
            yield return fault;
            yield break;
        }

        if (after.Network.Order.Select(index => Withheld(cause, index, late)).FirstOrDefault(found => found is not null) is { } withheld)
        {
            yield return withheld;
            yield break;
        }

        // What waited for a late item that is gone was held up until the limit, wherever the incident now puts it.
        bool WasHeldUp(int index) =>
            late >= 0 && stillThere < 0 && before.Network.WithAllWaitedFor(before.Model.Items[twins[index]]).Contains(late);
        foreach (int index in after.Network.Order.Where(index => !after.Model.Items[index].IsConditional && Lead(index, limits) > 0))
        {
            if (twins[index] < 0 || IsMoved(index) || WasHeldUp(index))
            {
                yield return TooEarly(cause, index, Lead(index, limits));
                yield break;
            }
        }
    }

    /// <summary>Both rules where other statements come after the incident's. Those may have undone the miss, or moved the limit or what the incident adds.</summary>
    public IEnumerable<Fault> RunAgain(Deadline cause)
    {
        Point[] limits = Limits(cause);
        int late = cause.Subject.Item is { } name ? Array.IndexOf(twins, before.Network.IndexOf(name)) : -1;
        bool CanOverrun() => after.Network.WithAllWaitedFor(after.Model.Items[late]).Any(index => after.Model.Items[index].IsOpen);
        bool isUndone = late >= 0 && cause is { Cell: null, Limit.IsFixed: true } && IsInTime(cause, late, limits) && !CanOverrun();
        return isUndone && StillLate(cause, late, limits) is { } fault ? [fault] : RunOnAdded(cause);
    }

    /// <summary>TIM114 for the items that the incident adds.</summary>
    public IEnumerable<Fault> RunOnAdded(Deadline cause)
    {
        Point[] limits = Limits(cause);
        bool IsAdded(int index) =>
            after.Model.Items[index] is { IsConditional: false } item
            && item.FullName.StartsWith($"{incident.Name}.", StringComparison.Ordinal);
        return after
            .Network.Order.Where(index => IsAdded(index) && Lead(index, limits) > 0)
            .Take(1)
            .Select(index => TooEarly(cause, index, Lead(index, limits)));
    }

    /// <summary>
    /// Whether the incident can begin only once a deadline has been kept, or its limit has passed. It begins when the limit of
    /// its cause passes, and without such a cause when the first item that it writes starts. Both proofs must allow for overruns.
    /// </summary>
    public bool BeginsAfter(Deadline deadline)
    {
        Deadline own = before.Model.Deadlines.First(other => other.Origin == deadline.Origin);
        Deadline[] causes = [.. before.Model.Deadlines.Where(other => other.Else?.OwnIncident == incident)];
        if (causes.Length > 0)
        {
            Point[] over = [before.Schedule.Locate(own.Subject), LimitBefore(own, window => window.Latest)];
            return causes.All(cause => over.Any(point => before.MostAfter(point, LimitBefore(cause, window => window.Earliest)) <= 0));
        }

        Point[] limits = Limits(own);
        int subject = own.Subject.Item is { } name ? Array.IndexOf(twins, before.Network.IndexOf(name)) : -1;
        HashSet<int> holdUp = subject < 0 ? [] : after.Network.WithAllWaitedFor(after.Model.Items[subject]);
        bool IsWritten(int index) =>
            twins[index] < 0 || !HasSameStart(index) || !HasSameLength(index) || !HasSameClocks(index) || HasLostAWait(index);
        bool HasLostAWait(int index) => !before.Network.WaitedFor(before.Model.Items[twins[index]]).TrueForAll(twins.Contains);
        bool FollowsSubject(int index) =>
            subject >= 0
            && !holdUp.Contains(index)
            && after.MostAfter(
                after.Schedule.Locate(own.Subject.From(after.Model.Items[subject].Name, own.Subject.AtStart)),
                new Point(after.Network.StartNode(index), 0)
            ) <= 0;
        int[] written = [.. after.Network.Order.Where(IsWritten)];
        return written.Length > 0 && Array.TrueForAll(written, index => Lead(index, limits) <= 0 || FollowsSubject(index));
    }

    private static int[] TwinsOf(Proof before, Proof after)
    {
        var indexes = new Dictionary<Origin, int>(before.Model.Items.Count);
        for (int index = 0; index < before.Model.Items.Count; index++)
        {
            indexes[before.Model.Items[index].Origin] = index;
        }

        return [.. after.Model.Items.Select(item => indexes.TryGetValue(item.Origin, out int index) ? index : -1)];
    }

    private static long Earliest(Proof proof, Moment moment) => proof.Schedule.Locate(moment).In(proof.Schedule.Earliest);

    private static long Latest(Proof proof, Moment moment) => proof.Schedule.Locate(moment).In(proof.Schedule.Latest);

    private bool HasSameStart(int index) => after.Scenario.Items[index].StartSyntax == before.Scenario.Items[twins[index]].StartSyntax;

    private bool HasSameLength(int index) => after.Scenario.Items[index].LengthSyntax == before.Scenario.Items[twins[index]].LengthSyntax;

    /// <summary>Whether the clock times that an item starts at or waits for are the same, which a <c>change time</c> may alter.</summary>
    private bool HasSameClocks(int index)
    {
        (Item old, Item item) = (before.Model.Items[twins[index]], after.Model.Items[index]);
        return old.At == item.At && old.Waits.Where(wait => wait.IsFixed).SequenceEqual(item.Waits.Where(wait => wait.IsFixed));
    }

    /// <summary>A deadline's limit before the incident. Of the cells of a table, it is the one that <paramref name="end"/> picks.</summary>
    private Point LimitBefore(Deadline deadline, Func<TimeWindow, ZonedDateTime> end) =>
        deadline.Cell is null
            ? before.Schedule.Locate(deadline.Limit)
            : new Point(Graph.Root, before.Day.TimeOf(end(before.Schedule.LimitOf(deadline)).ToInstant()));

    /// <summary>Whether the incident gives an item another start, or lets it end sooner. To let it run longer only describes the delay.</summary>
    private bool IsMoved(int index)
    {
        (Item old, Item item) = (before.Model.Items[twins[index]], after.Model.Items[index]);
        long shift = Earliest(after, item.Start) - Earliest(before, old.Start);
        return shift < 0
            || (shift > 0 && (!HasSameStart(index) || !HasSameClocks(index)))
            || Earliest(after, item.End) < Earliest(before, old.End)
            || Latest(after, item.End) < Latest(before, old.End);
    }

    /// <summary>How long before the last of the limit's moments an item can start.</summary>
    private long Lead(int index, Point[] limits) =>
        limits.Max(limit => after.MostAfter(limit, new Point(after.Network.StartNode(index), 0)));

    /// <summary>
    /// Moments after the incident, of which the last is no earlier than the deadline's limit. Where the incident has taken away
    /// or restarted the item that the limit counts from, they count from what that item waited for.
    /// </summary>
    private Point[] Limits(Deadline deadline)
    {
        if (deadline.Cell is not null)
        {
            return [LimitBefore(deadline, window => window.Latest)];
        }

        Point? Carried(Moment moment)
        {
            int index = moment.IsFixed ? -1 : Array.IndexOf(twins, before.Network.IndexOf(moment.Item!));
            Moment longest = moment.Plus(moment.Spread, -moment.Spread);
            return moment.IsFixed ? after.Schedule.Locate(longest)
                : index >= 0 && HasSameStart(index) ? after.Schedule.Locate(longest.From(after.Model.Items[index].Name, moment.AtStart))
                : null;
        }

        Point AtLatest(Moment moment) => Carried(moment) ?? new Point(Graph.Root, Latest(before, moment) + moment.Spread);
        Moment limit = deadline.Limit;
        if (Carried(limit) is not null || !limit.AtStart)
        {
            return [AtLatest(limit)];
        }

        Item item = before.Model.Items[before.Network.IndexOf(limit.Item!)];
        IEnumerable<Moment> waits = item.IsPinned ? [item.At!.Value] : item.Waits.Concat(item.AtLatest is { } last ? [last] : []);
        return [.. waits.Select(wait => AtLatest(wait.Plus(limit.Offset)))];
    }

    /// <summary>To wait for such a step is not enough, since a pin may stand between the two.</summary>
    private bool IsHeldUpByNewOpenStep(Moment moment)
    {
        bool IsNewlyOpen(int step) => after.Model.Items[step].IsOpen && (twins[step] < 0 || !before.Model.Items[twins[step]].IsOpen);
        after.Spend(3);
        return after.Schedule.Locate(moment).In(Overruns.Of(after.Network, after.Graph, IsNewlyOpen).LatestTimes()) > Latest(after, moment);
    }

    private bool IsInTime(Deadline cause, int index, Point[] limits)
    {
        Point subject = after.Schedule.Locate(cause.Subject.From(after.Model.Items[index].Name, cause.Subject.AtStart));
        return Array.Exists(limits, limit => after.MostAfter(subject, limit) <= 0 && after.MostAfter(limit, subject) > 0);
    }

    /// <summary>
    /// An item that is <c>unless</c> one which the incident takes away always happens on the path. That is true only if the miss
    /// shows that the other had not come.
    /// </summary>
    private Fault? Withheld(Deadline cause, int index, int late)
    {
        (Item item, ItemDraft draft) = (after.Model.Items[index], after.Scenario.Items[index]);
        foreach (NameSyntax name in draft.At is null ? [] : draft.Unless.Select(unless => unless.Name).OfType<NameSyntax>())
        {
            Item? other = QualifiedName.Meant(name.Written, before.Model.Items, known => known.FullName);
            if (
                other is not null
                && !twins.Contains(before.Network.IndexOf(other.Name))
                && !before.Network.WithAllWaitedFor(other).Contains(late)
                && Earliest(before, other.End) <= Earliest(after, item.Start)
            )
            {
                var error = new Diagnostic(
                    Codes.BeforeItsCause,
                    draft.Origin.Span,
                    $"{incident} takes away {other}, which can have withheld {item}"
                )
                {
                    Label = $"{other} can come at {before.Day.Spell(Earliest(before, other.End))} on a day that misses deadline {cause}",
                    Notes = ["what was over when an incident began stays over"],
                    Help = $"name the late item after 'unless', or let {incident} keep {other}",
                    Related = [new RelatedSpan(cause.Origin.Span, "the deadline")],
                };
                return new Fault(Codes.BeforeItsCause, draft.Origin, cause.Origin, 0, () => error);
            }
        }

        return null;
    }

    private Fault? StillLate(Deadline cause, int index, Point[] limits)
    {
        Item item = after.Model.Items[index];
        Moment subject = cause.Subject.From(item.Name, cause.Subject.AtStart);
        bool isUnchanged =
            Earliest(after, subject) == Earliest(before, cause.Subject) && Latest(after, subject) == Latest(before, cause.Subject);
        if (!(isUnchanged || IsInTime(cause, index, limits)) || !after.Happens(index) || IsHeldUpByNewOpenStep(subject))
        {
            return null;
        }

        string title = isUnchanged ? $"{incident} leaves {item} as it was" : $"{incident} has {item} in time for deadline {cause}";
        bool isSpared = after.Scenario.Layers[after.Scenario.Layers.Count - 1].Spares(item.Regions);
        var error = new Diagnostic(Codes.StillLate, incident.Origin.Span, title)
        {
            Label =
                $"it follows a miss of deadline {cause}, and has {item} at {after.Day.Spell(Earliest(after, subject), Latest(after, subject))}",
            Help = isSpared
                ? $"{item} concerns only areas that have left; add 'only with' and the incident in which they left"
                : $"cancel or remove {item} or the step that holds it up, or say when it comes instead",
            Related = [new RelatedSpan(cause.Origin.Span, "the deadline")],
        };
        return new Fault(Codes.StillLate, incident.Origin, cause.Origin, 0, () => error);
    }

    private Fault TooEarly(Deadline cause, int index, long lead)
    {
        (Item item, ItemDraft draft) = (after.Model.Items[index], after.Scenario.Items[index]);
        Origin line =
            twins[index] < 0 ? draft.Origin
            : HasSameStart(index) ? incident.Origin
            : draft.Origin.Part(draft.StartSyntax.Span);
        bool isExact = cause.Cell is null && cause.Limit.IsFixed;
        var error = new Diagnostic(
            Codes.BeforeItsCause,
            line.Span,
            $"{item} can start {Spell.Duration(lead)} before deadline {cause} has passed"
        )
        {
            Label =
                $"{incident} begins at {cause.DescribeLimit(before.Day.Procedure.Day)}, and {item} can start at {after.Day.Spell(Earliest(after, item.Start))}",
            Notes = isExact
                ? ["what was over when an incident began stays over"]
                : ["this check is cautious where a limit is no clock time"],
            Help = $"let {item} wait for the limit, with 'at' or 'not before'; a precaution is written with 'unless'",
            Related = [new RelatedSpan(cause.Origin.Span, "the deadline")],
        };
        return new Fault(Codes.BeforeItsCause, line, cause.Origin, 0, () => error);
    }
}
