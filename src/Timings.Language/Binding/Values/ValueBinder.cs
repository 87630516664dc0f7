using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads durations and moments, with one value for each <c>duration</c> and <c>time</c> name. An error yields null.</summary>
internal sealed class ValueBinder
{
    private readonly Scope scope;
    private readonly NamedValues named;
    private readonly List<NamedStatement> changes;
    private readonly ValueLines lines;

    /// <summary>In a routine, the binder of the file's own values.</summary>
    private readonly ValueBinder? ofFile;
    private readonly Dictionary<string, WrittenDuration?> durations = new(Names.Comparer);
    private readonly Dictionary<string, Reference?> times = new(Names.Comparer);

    /// <param name="scope">The file's declarations.</param>
    /// <param name="named">The declared values.</param>
    /// <param name="changes">Lines that stand in for the declarations of their names.</param>
    public ValueBinder(Scope scope, NamedValues named, List<NamedStatement> changes)
    {
        (this.scope, this.named, this.changes, lines) = (scope, named, changes, new ValueLines(named.Durations, named.Times));
        ReadLines();
    }

    /// <summary>The values inside a routine: its own, of which a <c>do</c> may replace any, and then the file's.</summary>
    private ValueBinder(ValueBinder caller, DoStatement use, RoutineStatement routine)
    {
        (scope, named, changes, lines, ofFile) = (caller.scope, caller.named, [], caller.named.Of(routine), caller.ofFile ?? caller);
        var given = new SymbolTable<ArgumentSyntax>(scope, "value");
        foreach (
            ArgumentSyntax argument in use
                .Clauses.Many<ArgumentSyntax>(Clauses.With)
                .Where(argument => given.Declare(argument.Name, argument))
        )
        {
            Give(argument, caller, use);
        }

        ReadLines();
    }

    /// <summary>What a moment may have beside plain offsets.</summary>
    public enum Allowing
    {
        Nothing,

        /// <summary>Time counted back from an item, as in a deadline's limit.</summary>
        Subtraction,

        /// <summary>Offsets that are ranges, as after <c>after</c>.</summary>
        Ranges,
    }

    public IEnumerable<string> TimeNames => named.Times.AllNames;

    /// <summary>Where the statements stand that are being read. It says which item a name means.</summary>
    private Site? Site { get; set; }

    /// <summary>The same values, for the statements of a site.</summary>
    public ValueBinder At(Site site)
    {
        var copy = (ValueBinder)MemberwiseClone();
        copy.Site = site;
        return copy;
    }

    public ValueBinder Inside(DoStatement use, RoutineStatement routine) => new(this, use, routine);

    /// <summary>The end or the start of the item that a name means.</summary>
    public Reference Item(NameSyntax name, bool atStart = false)
    {
        Meaning? meant = scope.Outlines.NamesAreQualified ? Site?.Resolve(name) : null;
        return new Reference(new Moment(meant?.Key ?? name.Written, atStart, 0, 0), name)
        {
            IsGone = meant?.Presence is Presence.Gone or Presence.Removed,
        };
    }

    public TimeStatement? TimeCalled(string name) => lines.Times.Peek(name) ?? named.Times.Peek(name);

    /// <summary>The line that gives a <c>time</c> or <c>duration</c> its value: the last change, or else its declaration.</summary>
    public NamedStatement InForce(NamedStatement declaration) =>
        changes.FindLast(line => line.GetType() == declaration.GetType() && Names.Same(line.Name.Text, declaration.Name.Text))
        ?? declaration;

    /// <summary>The duration of the step or named duration called <paramref name="owner"/>.</summary>
    public WrittenDuration? Takes(string owner, DurationSyntax syntax)
    {
        WrittenDuration? written = Duration(syntax);
        return written is not null && named.Overrides?.Durations.TryGetValue(owner, out DurationRange instead) == true
            ? written with
            {
                Range = instead,
                IsOpen = false,
            }
            : written;
    }

    /// <summary>A duration that is not open and, unless it <paramref name="mayBeRange"/>, not a range.</summary>
    public WrittenDuration? Bounded(DurationSyntax syntax, string what, bool mayBeRange = false)
    {
        WrittenDuration? duration = Duration(syntax);
        if (duration is { IsOpen: true })
        {
            scope.Diagnostics.Add(
                Codes.BadValue,
                syntax.Span,
                $"{what} cannot be open, and this is at least {duration.Range}{Origin(syntax, duration)}",
                "put the open time in a step of its own"
            );
            return null;
        }

        if (duration is { Range.IsCertain: false } && !mayBeRange)
        {
            scope.Diagnostics.Add(
                Codes.BadValue,
                syntax.Span,
                $"{what} cannot be a range here, and this is {duration.Range}{Origin(syntax, duration)}",
                "only time that is added after 'at' or 'after' may be a range"
            );
            return null;
        }

        return duration;
    }

    /// <summary>A moment. A name that is not a <c>time</c> is taken for an item, which each scenario looks up for itself.</summary>
    public Reference? Moment(MomentSyntax syntax, Allowing allowing = Allowing.Nothing) =>
        Moved(Anchor(syntax), syntax.Offsets, syntax.Span, allowing);

    /// <summary>A moment after its offsets.</summary>
    public Reference? Moved(Reference? moment, OffsetSyntax[] offsets, TextSpan span, Allowing allowing)
    {
        foreach (OffsetSyntax offset in offsets)
        {
            moment = Moved(moment, offset, allowing);
            if (moment is { Moment: var sum } && Math.Abs(sum.Offset) + sum.Spread > Limits.Days * Millis.Day)
            {
                scope.Diagnostics.Add(Codes.Limit, span, $"these offsets add up to more than {Limits.Days} days");
                return null;
            }
        }

        return moment;
    }

    /// <summary>A moment that names no item.</summary>
    public Reference? Fixed(MomentSyntax syntax, string what, string? help, Allowing allowing = Allowing.Nothing)
    {
        if (syntax.Name is not { } name || TimeCalled(name.Text) is not null)
        {
            return Moment(syntax, allowing);
        }

        if (named.ItemNames.Contains(name.Text))
        {
            scope.Diagnostics.Add(Codes.BadValue, name.Span, $"{what} must be a clock time, and {name} is a step or event", help);
        }
        else
        {
            named.Times.Use(name);
        }

        return null;
    }

    /// <summary>What follows <c>at</c>. A time plus a range is a window too.</summary>
    public WrittenStart? Start(Clause at, string help)
    {
        const string What = "what follows 'at'";
        bool isWindow = at.Values.Length == 2;
        Reference? first = Fixed((MomentSyntax)at.Values[0], What, help, isWindow ? Allowing.Nothing : Allowing.Ranges);
        Reference? last = isWindow ? Fixed((MomentSyntax)at.Values[1], What, help) : first;
        if (first is null || last is null)
        {
            return null;
        }

        NoteLookAlike((MomentSyntax)at.Values[0]);
        Moment from = first.Moment with { Spread = 0 };
        Moment to = last.Moment.Plus(last.Moment.Spread) with { Spread = 0 };
        // Ends in different zones or on business days are compared on each sort of day, by the checker.
        if (to.Dating == from.Dating && to.ClockTime + to.Offset < from.ClockTime + from.Offset)
        {
            string Spelt(Moment time) => time.Later(0).Describe(scope.Procedure.Day);
            scope.Diagnostics.Add(
                Codes.BadValue,
                at.Span,
                $"this window ends at {Spelt(to)}, before it starts at {Spelt(from)}",
                "put the earlier time first; a time after midnight needs its day, such as 01:30 D"
            );
            return null;
        }

        return new WrittenStart(from, from == to ? null : to, Assumption.Join(first.Assumed, last.Assumed));
    }

    /// <summary>Gives each name that has no value yet that of its line.</summary>
    private void ReadLines()
    {
        foreach (
            DurationStatement line in InOrderOfUse(lines.Durations, changes, line => line.Value.Name)
                .Where(line => !durations.ContainsKey(line.Name.Text))
        )
        {
            durations[line.Name.Text] = Marked(Takes(line.Name.Text, line.Value), line.AssumedReason);
        }

        foreach (
            TimeStatement line in InOrderOfUse(lines.Times, changes, line => line.Value.Name)
                .Where(line => !times.ContainsKey(line.Name.Text))
        )
        {
            times[line.Name.Text] = Marked(Tried(line, Fixed(line.Value, "a time", null)), line.AssumedReason);
        }
    }

    private static WrittenDuration? Marked(WrittenDuration? value, string? reason) =>
        value is null ? null : value with { Assumed = Assumption.Join(reason, value.Assumed) };

    private static Reference? Marked(Reference? value, string? reason) =>
        value is null ? null : value with { Assumed = Assumption.Join(reason, value.Assumed) };

    /// <summary>Gives one of a routine's names the value after a <c>with</c>, which is read where the <c>do</c> stands.</summary>
    private void Give(ArgumentSyntax argument, ValueBinder caller, DoStatement use)
    {
        string name = argument.Name.Text;
        (TimeStatement? time, DurationStatement? duration) = (lines.Times.Peek(name), lines.Durations.Peek(name));
        if (time is not null && argument.Candidates.OfType<MomentSyntax>().FirstOrDefault() is { } moment)
        {
            times[name] = Marked(
                Tried(time, caller.Fixed(moment, "a time", "let the routine's step wait for it with 'after'")),
                use.AssumedReason
            );
            scope.Semantics?.Record(argument.Name, time.Name.Span);
        }
        else if (duration is not null && argument.Candidates.OfType<DurationSyntax>().FirstOrDefault() is { } length)
        {
            durations[name] = Marked(caller.Takes(name, length), use.AssumedReason);
            scope.Semantics?.Record(argument.Name, duration.Name.Span);
        }
        else if (time is null && duration is null)
        {
            string help = $"only a 'time' or 'duration' line inside routine {use.Routine} can be given a value";
            scope.Errors.Unknown(
                argument.Name,
                $"time or duration of {use.Routine}",
                lines.Times.AllNames.Concat(lines.Durations.AllNames),
                help: help
            );
        }
        else
        {
            (string sort, string example) = time is null ? ("duration", "10 min") : ("time", "13:58");
            scope.Diagnostics.Add(Codes.BadValue, argument.Span, $"{name} is a {sort}", $"write a {sort}, such as {example}");
        }
    }

    /// <summary>Where a named duration gets its value, which may be a <c>change</c> in another scenario.</summary>
    private string Origin(DurationSyntax syntax, WrittenDuration duration) =>
        syntax.Name is null ? "" : FormattableString.Invariant($" by line {scope.Tree.Source.LineOf(duration.Span)}");

    private Reference? Moved(Reference? moment, OffsetSyntax offset, Allowing allowing)
    {
        WrittenDuration? length = Bounded(offset.Duration, "an offset", allowing == Allowing.Ranges && !offset.Subtracts);
        if (offset.Subtracts && moment is { Moment.IsFixed: false } && allowing != Allowing.Subtraction)
        {
            scope.Diagnostics.Add(
                Codes.BadValue,
                offset.Span,
                $"time cannot be counted back from {moment.Name}, since it is not known in advance",
                "count forward from an earlier step, or back from a clock time"
            );
            return null;
        }

        if (moment is null || length is null)
        {
            return null;
        }

        DurationRange range = length.Range;
        return moment with
        {
            Moment = moment.Moment.Plus(offset.Subtracts ? -range.Lo : range.Lo, range.Hi - range.Lo),
            Assumed = Assumption.Join(moment.Assumed, length.Assumed),
        };
    }

    /// <summary>In <c>9h30-10h30</c> the second time reads as a duration, as it always has.</summary>
    private void NoteLookAlike(MomentSyntax time)
    {
        if (
            time is { Clock: not null, Offsets: [{ Subtracts: true, Duration: { Name: null } length }] }
            && ValueParser.Clock(scope.Tree.Source[length.Span], out _) is { } end
            && end.TimeOfDay > time.Clock.TimeOfDay
        )
        {
            string help = $"for a window, write {time.Clock}..{end}; to count back, write the duration with its units";
            scope.Diagnostics.Add(Codes.LooksLikeWindow, time.Span, $"this is {length.Range} before {time.Clock}, and not a window", help);
        }
    }

    private WrittenDuration? Duration(DurationSyntax syntax)
    {
        if (syntax.Name is null)
        {
            return new WrittenDuration(syntax.Range, syntax.Span, syntax.IsOpen, null);
        }

        ValueBinder declarer = lines.Durations.Peek(syntax.Name.Text) is null ? ofFile ?? this : this;
        return
            declarer.lines.Durations.Use(syntax.Name) is not null
            && declarer.durations.TryGetValue(syntax.Name.Text, out WrittenDuration? value)
            ? value
            : null;
    }

    private Reference? Anchor(MomentSyntax syntax)
    {
        if (syntax.Clock is { } clock)
        {
            return Read(clock) is { } read ? new Reference(read, null) : null;
        }

        NameSyntax name = syntax.Name!;
        ValueBinder declarer = lines.Times.Peek(name.Text) is null ? ofFile ?? this : this;
        if (name.Qualifiers.Length > 0 || declarer.lines.Times.TryUse(name) is null)
        {
            return Item(name, syntax.Edge == "start");
        }

        if (syntax.Edge is not null)
        {
            scope.Diagnostics.Add(
                Codes.BadValue,
                syntax.Span,
                $"{syntax.Name} is a time, so it has no {syntax.Edge}",
                $"write just {syntax.Name}"
            );
        }

        return declarer.times.TryGetValue(name.Text, out Reference? time) && time is not null ? time with { Name = name } : null;
    }

    private Moment? Read(ClockSyntax clock)
    {
        if (clock.WrittenDay is { IsBusinessDay: true } && !scope.HasBusinessDays(clock.Span))
        {
            return null;
        }

        named.Clocks.Add(clock);
        return clock.In(scope.Procedure);
    }

    /// <summary>The time that is being tried in place of a line's own, if one is.</summary>
    private Reference? Tried(TimeStatement line, Reference? written)
    {
        if (written is null || named.Overrides?.Times.TryGetValue(line.Name.Text, out ClockSyntax? instead) != true)
        {
            return written;
        }

        return Read(new ClockSyntax(instead!.TimeOfDay, instead.WrittenDay, instead.Zone) { Span = line.Value.Span }) is { } tried
            ? written with
            {
                Moment = tried,
            }
            : null;
    }

    /// <summary>The line in force for each name, after the one that it is defined by.</summary>
    private T[] InOrderOfUse<T>(SymbolTable<T> declared, List<NamedStatement> changes, Func<T, NameSyntax?> definedBy)
        where T : NamedStatement
    {
        var inForce = new Dictionary<string, T>(Names.Comparer);
        foreach (T line in declared.Values.Concat(changes.OfType<T>()))
        {
            inForce[line.Name.Text] = line;
        }

        return scope.InOrderOfUse<T>(
            [.. inForce.Values],
            line => definedBy(line) is { } name && inForce.TryGetValue(name.Text, out T? other) ? [other] : [],
            "is defined by"
        );
    }
}
