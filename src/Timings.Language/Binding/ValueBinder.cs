using Timings.Collections;
using Timings.CompilerServices;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads durations and moments, and the <c>duration</c> and <c>time</c> names that they use. An error yields null.</summary>
internal sealed class ValueBinder
{
    private readonly Scope scope;
    private readonly Dictionary<string, DurationRange> overrides = new(Names.Comparer);
    private readonly SymbolTable<DurationStatement> durationLines;
    private readonly SymbolTable<TimeStatement> timeLines;
    private readonly Dictionary<DurationStatement, (DurationRange, TextSpan)?> durations = [];
    private readonly Dictionary<TimeStatement, Moment?> times = [];
    private readonly List<ClockSyntax> clocks = [];
    private HashSet<string>? itemNames;

    public ValueBinder(Scope scope, IReadOnlyDictionary<string, DurationRange>? overrides)
    {
        this.scope = scope;
        foreach (KeyValuePair<string, DurationRange> entry in overrides ?? new Dictionary<string, DurationRange>())
        {
            this.overrides[Names.Compose(entry.Key)] = entry.Value;
        }

        durationLines = new(scope.Errors, "duration");
        timeLines = new(scope.Errors, "time");
        foreach (DurationStatement line in InOrderOfUse(durationLines, line => line.Value.Name))
        {
            durations[line] = Takes(line.Name.Text, line.Value);
        }

        foreach (TimeStatement line in InOrderOfUse(timeLines, line => line.Value.Name))
        {
            times[line] = Fixed(line.Value, "a time", null);
        }
    }

    public IReadOnlyList<ClockSyntax> Clocks => clocks;

    public IEnumerable<string> TimeNames => timeLines.AllNames;

    public TimeStatement? TimeCalled(string name) => timeLines.Peek(name);

    /// <summary>The duration of the step or named duration called <paramref name="owner"/>, and where it is written out.</summary>
    public (DurationRange Range, TextSpan Span)? Takes(string owner, DurationSyntax syntax)
    {
        (DurationRange Range, TextSpan Span)? written = Duration(syntax);
        return written is not null && overrides.TryGetValue(owner, out DurationRange instead) ? (instead, written.Value.Span) : written;
    }

    /// <summary>A duration that is not a range.</summary>
    public long? Certain(DurationSyntax syntax, string what)
    {
        DurationRange? range = Duration(syntax)?.Range;
        if (range is { IsCertain: false })
        {
            scope.Diagnostics.Add(Codes.BadValue, syntax.Span, $"{what} cannot be a range, and this is {range}", "put the uncertain time in a step of its own");
            return null;
        }

        return range?.Lo;
    }

    /// <summary>A moment. A name that is not a <c>time</c> is taken for an item, which each scenario looks up for itself.</summary>
    public Reference? Moment(MomentSyntax syntax, bool maySubtract = false)
    {
        Moment? moment = Anchor(syntax);
        foreach (OffsetSyntax offset in syntax.Offsets)
        {
            long? length = Certain(offset.Duration, "an offset");
            if (offset.Subtracts && moment is { IsFixed: false } && !maySubtract)
            {
                scope.Diagnostics.Add(Codes.BadValue, offset.Span, $"time cannot be counted back from {syntax.Name}, since it is not known in advance", "count forward from an earlier step, or back from a clock time");
                length = null;
            }

            moment = length is { } millis ? moment?.Plus(offset.Subtracts ? -millis : millis) : null;
            if (Math.Abs(moment?.Offset ?? 0) > Limits.Days * Millis.Day)
            {
                scope.Diagnostics.Add(Codes.Limit, syntax.Span, $"these offsets add up to more than {Limits.Days} days");
                return null;
            }
        }

        return moment is { } found ? new Reference(found, syntax.Name) : null;
    }

    /// <summary>A moment that names no item.</summary>
    public Moment? Fixed(MomentSyntax syntax, string what, string? help)
    {
        if (syntax.Name is not { } name || timeLines.Peek(name.Text) is not null)
        {
            return Moment(syntax)?.Moment;
        }

        itemNames ??= new(scope.Tree.Lines.Select(line => line.Statement).OfType<ItemStatement>().Select(item => item.Name.Text), Names.Comparer);
        if (itemNames.Contains(name.Text))
        {
            scope.Diagnostics.Add(Codes.BadValue, name.Span, $"{what} must be a clock time, and {name} is a step or event", help);
        }
        else
        {
            timeLines.Use(name);
        }

        return null;
    }

    public void ReportUnused()
    {
        durationLines.ReportUnused(scope.Diagnostics);
        timeLines.ReportUnused(scope.Diagnostics);
    }

    private (DurationRange Range, TextSpan Span)? Duration(DurationSyntax syntax) => syntax.Name is null
        ? (syntax.Range, syntax.Span)
        : durationLines.Use(syntax.Name) is { } line && durations.TryGetValue(line, out (DurationRange, TextSpan)? value) ? value : null;

    private Moment? Anchor(MomentSyntax syntax)
    {
        if (syntax.Clock is { } clock)
        {
            clocks.Add(clock);
            return new Moment(null, false, clock.On(scope.Procedure.Day), 0);
        }

        if (timeLines.TryUse(syntax.Name!.Text) is not { } line)
        {
            return new Moment(syntax.Name.Text, syntax.Edge == "start", 0, 0);
        }

        if (syntax.Edge is not null)
        {
            scope.Diagnostics.Add(Codes.BadValue, syntax.Span, $"{syntax.Name} is a time, so it has no {syntax.Edge}", $"write just {syntax.Name}");
        }

        return times.TryGetValue(line, out Moment? time) ? time : null;
    }

    /// <summary>Declares the lines, and orders them so that each comes after the one that it is defined by.</summary>
    private IEnumerable<T> InOrderOfUse<T>(SymbolTable<T> table, Func<T, NameSyntax?> definedBy)
        where T : NamedStatement
    {
        T[] lines = [.. scope.Statements<T>().Where(line => table.Declare(line.Name, line))];
        Dictionary<T, int> index = Enumerable.Range(0, lines.Length).ToDictionary(i => lines[i]);
        return TopologicalOrder.Sort(
            lines.Length,
            i => definedBy(lines[i]) is { } name && table.Peek(name.Text) is { } other ? [index[other]] : [],
            cycle => scope.Errors.Cycle(cycle.Select(i => (lines[i].Name.Text, lines[i].Name.Span)), "is defined by")).Select(i => lines[i]);
    }
}
