using Timings.Cli.Commands;
using Timings.Language;
using Timings.Language.Syntax;

namespace Timings.Cli.Options;

/// <summary><c>--set</c>, which tries other durations and times without editing the spec.</summary>
internal sealed class SetOption(Command command)
{
    private readonly Option<string[]> set = command.AddOption<string[]>(
        "--set",
        "NAME=VALUE",
        "Try another length for a step or duration, or another time: Calculation=30min, Repair=0..20min or Cutoff=14:20. May be given several times."
    );

    /// <exception cref="ToolException">A setting cannot be read, or the spec has nothing that it could change.</exception>
    public Compilation Compile(ParseResult arguments, SourceFile source) => Compile(arguments, [source]).ToList()[0];

    /// <summary>Compiles one spec at a time. Each name must be in one of them at least, which is judged after the last.</summary>
    /// <exception cref="ToolException">A setting cannot be read, or no spec has anything that it could change.</exception>
    public IEnumerable<Compilation> Compile(ParseResult arguments, IEnumerable<SourceFile> sources)
    {
        Overrides? overrides = arguments.GetValue(set) is { Length: > 0 } settings ? Read(settings) : null;
        HashSet<string> lengths = new(Names.Comparer),
            times = new(Names.Comparer),
            events = new(Names.Comparer);
        bool? allAreWhole = null;
        foreach (SourceFile source in sources)
        {
            Compilation compilation = Compilation.Of(source, overrides);
            if (overrides is not null && StepNames.Translate(overrides, compilation) is { } translated)
            {
                compilation = Compilation.Of(source, translated);
                NoteOtherNames(
                    overrides.Durations.Keys.Except(translated.Durations.Keys, Names.Comparer),
                    compilation.Procedure,
                    lengths,
                    events
                );
            }

            allAreWhole = allAreWhole != false && compilation.IsComplete;
            foreach (Statement statement in overrides is null ? [] : compilation.Syntax.AllStatements)
            {
                HashSet<string>? sort = statement switch
                {
                    ItemStatement { Kind: ItemKind.Event } => events,
                    ItemStatement or DurationStatement => lengths,
                    TimeStatement => times,
                    _ => null,
                };
                sort?.Add(((NamedStatement)statement).Name.Text);
            }

            yield return compilation;
        }

        // The name may stand on a line that could not be read, and then that line's error says more.
        if (allAreWhole == true && overrides is not null)
        {
            RefuseUnused(overrides, lengths, times, events);
        }
    }

    /// <summary>Counts each alias and qualified name as a step's or an event's.</summary>
    private static void NoteOtherNames(IEnumerable<string> names, Procedure? procedure, HashSet<string> lengths, HashSet<string> events)
    {
        foreach (string name in names)
        {
            bool isStep = procedure?.ScenariosAndPaths.Any(scenario => scenario.FindItem(name)?.Kind == ItemKind.Step) == true;
            (isStep ? lengths : events).Add(name);
        }
    }

    private static void RefuseUnused(Overrides overrides, HashSet<string> lengths, HashSet<string> times, HashSet<string> events)
    {
        bool IsUsed(string name) =>
            (overrides.Durations.ContainsKey(name) && lengths.Contains(name))
            || (overrides.Times.ContainsKey(name) && times.Contains(name));

        if (overrides.Durations.Keys.Concat(overrides.Times.Keys).FirstOrDefault(name => !IsUsed(name)) is not { } unused)
        {
            return;
        }

        bool isTime = !overrides.Durations.ContainsKey(unused);
        string problem = unused switch
        {
            _ when times.Contains(unused) => $"{unused} is a time, so it needs a clock time, such as {unused}=14:20",
            _ when lengths.Contains(unused) => $"{unused} needs a duration, such as {unused}=30min",
            _ when isTime => Values.Unknown(unused, "time", times).Message,
            _ when events.TryGetValue(unused, out string? instant) =>
                $"{instant} is an event, which takes no time; {Language.Diagnostics.Suggestion.Hint(instant, lengths) ?? "name a step that leads to it, which 'timings explain' lists"}",
            _ => Values.Unknown(unused, "step or duration", lengths).Message,
        };
        throw new ToolException("--set: " + problem);
    }

    /// <summary>A value such as 1h30 reads both ways, and then what has the name decides.</summary>
    private static Overrides Read(string[] settings)
    {
        var overrides = new Overrides();
        foreach (string setting in settings)
        {
            (string written, string value) = Values.Pair(setting, "--set", "Calculation=30min");
            string name = Names.Compose(written);
            if (overrides.Durations.ContainsKey(name) || overrides.Times.ContainsKey(name))
            {
                throw new ToolException($"--set: {name} is given twice");
            }

            DurationRange? length = ValueParser.Duration(value, out string asDuration);
            ClockSyntax? time = ValueParser.AnyClock(value, out string asTime);
            if (length is null && time is null)
            {
                throw new ToolException($"--set {name}: {(value.Contains(':', StringComparison.Ordinal) ? asTime : asDuration)}");
            }

            if (length is not null)
            {
                overrides.Durations[name] = length.Value;
            }

            if (time is not null)
            {
                overrides.Times[name] = time;
            }
        }

        return overrides;
    }
}
