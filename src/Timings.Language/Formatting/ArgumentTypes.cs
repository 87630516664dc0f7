using Timings.Language.Syntax;

namespace Timings.Language.Formatting;

/// <summary>Settles the values after <c>with</c>: <c>1h30</c> is a time or a duration, and <c>12.30</c> a time or a number, by the parameter's type.</summary>
internal sealed class ArgumentTypes(SyntaxTree tree, Procedure? procedure)
{
    private readonly Dictionary<string, Message> messages = (procedure?.Messages ?? []).ToDictionary(
        message => message.Name,
        Names.Comparer
    );

    private readonly ILookup<string, RoutineStatement> routines = tree
        .Statements.OfType<RoutineStatement>()
        .ToLookup(routine => routine.Name.Text, Names.Comparer);

    /// <summary>
    /// The line's tokens as the binder reads them, with parameters in their declared spelling. A value with several
    /// candidates or the wrong one, which no type settles, is one token that holds its <see cref="ArgumentSyntax"/>.
    /// </summary>
    public IReadOnlyList<Token> Settle(SyntaxLine line)
    {
        if (line.Statement?.Clauses.Has(Clauses.With) != true)
        {
            return line.Tokens;
        }

        List<Token> tokens = [.. line.Tokens];
        foreach (ArgumentSyntax argument in line.Statement.Clauses.Many<ArgumentSyntax>(Clauses.With))
        {
            int at = tokens.FindIndex(token => token.Value == argument.Name);
            Parameter? parameter = ParameterOf(line.Statement, argument);
            SyntaxNode? meant = parameter is null ? null : argument.Candidates.FirstOrDefault(candidate => Fits(parameter.Type, candidate));
            if (parameter is not null)
            {
                tokens[at] = tokens[at] with
                {
                    Value = new NameSyntax(parameter.Name, parameter.Kind, false) { Span = argument.Name.Span },
                };
            }

            // The parser's tokens are those of the first candidate.
            if (meant != argument.Candidates[0] && (parameter is not null || argument.Candidates.Count > 1))
            {
                TextSpan span = argument.Candidates[0].Span;
                tokens.RemoveAll(token => token.Span.Start >= span.Start && token.Span.End <= span.End);
                tokens.Insert(at + 2, new Token(span, Single(meant) ?? argument));
            }
        }

        return tokens;
    }

    private Parameter? ParameterOf(Statement line, ArgumentSyntax argument)
    {
        string name = argument.Name.Text;
        if (line is DoStatement use)
        {
            // A time and a duration may share a name, and the binder tries the time first.
            bool mayBeTime = argument.Candidates.OfType<MomentSyntax>().Any();
            return routines[use.Routine.Text]
                .SelectMany(routine => routine.Children.OfType<NamedStatement>())
                .Where(value => value is TimeStatement or DurationStatement && value.Name.Declares && Names.Same(value.Name.Text, name))
                .OrderByDescending(value => value is TimeStatement == mayBeTime)
                .Select(value => new Parameter(
                    value.Name.Text,
                    value is TimeStatement ? ParameterType.Time : ParameterType.Duration,
                    value.Name.Kind
                ))
                .FirstOrDefault();
        }

        NameSyntax sent = (line as SendStatement)?.Message ?? ((ChangeSendStatement)line).Message;
        messages.TryGetValue(sent.Text, out Message? message);
        return message?.Parameters.FirstOrDefault(known => Names.Same(known.Name, name)) is { } found
            ? new Parameter(found.Name, found.Type, NameKind.Parameter)
            : null;
    }

    private static SyntaxNode? Single(SyntaxNode? candidate) =>
        candidate switch
        {
            DurationSyntax { Name: { } name } => name,
            MomentSyntax moment => moment is { Edge: null, Offsets.Length: 0 } ? moment.Name : null,
            _ => candidate,
        };

    private static bool Fits(ParameterType type, SyntaxNode candidate) =>
        (type, candidate)
            is
                (ParameterType.Time, MomentSyntax)
                or
                (ParameterType.Duration, DurationSyntax)
                or
                (ParameterType.Date, DaySyntax)
                or
                (ParameterType.Number, NumberSyntax)
                or
                (ParameterType.Text or ParameterType.List, TextSyntax);

    /// <summary>A parameter of a message, or a time or duration of a routine.</summary>
    private sealed record Parameter(string Name, ParameterType Type, NameKind Kind);
}
