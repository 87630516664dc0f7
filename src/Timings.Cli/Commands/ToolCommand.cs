namespace Timings.Cli.Commands;

/// <summary>A subcommand. It declares its arguments in its constructor.</summary>
internal abstract class ToolCommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Does the work and returns the <see cref="Exit"/> status.</summary>
    /// <exception cref="ToolException">The arguments or files are wrong.</exception>
    public abstract int Run(ParseResult arguments, Terminal terminal);

    protected Argument<T> AddArgument<T>(string name, string description)
    {
        var argument = new Argument<T>(name) { Description = description };
        argument.Validators.Add(result =>
        {
            // The parser would take a mistyped option for a file name.
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is { } option)
            {
                result.AddError($"There is no option '{option.Value}'.");
            }
        });
        Add(argument);
        return argument;
    }

    protected Argument<string[]> AddOneOrMore(string name, string description)
    {
        Argument<string[]> argument = AddArgument<string[]>(name, description);
        argument.Arity = ArgumentArity.OneOrMore;
        return argument;
    }

    protected Argument<string> AddSpec() => AddArgument<string>("spec", "The .timing file.");

    protected Argument<string[]> AddSpecPaths() => AddOneOrMore("paths", "The .timing files, or folders to search for them.");

    protected Option<string> AddDate(bool required = true) =>
        this.AddOption<string>("--date", "DAY", "The delivery day, such as 2026-03-30.", required);

    /// <summary>Adds <c>--format</c>. The first choice is the default.</summary>
    protected Option<string> AddFormat(params string[] choices)
    {
        var format = new Option<string>("--format") { Description = "How to write the result.", DefaultValueFactory = _ => choices[0] };
        Add(format.AcceptOnlyFromAmong(choices));
        return format;
    }
}
