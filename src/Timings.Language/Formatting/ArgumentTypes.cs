using Timings.Language.Syntax;

namespace Timings.Language.Formatting;

/// <summary>Settles the values after <c>with</c>: <c>1h30</c> is a time or a duration, and <c>12.30</c> a time or a number, by the parameter's type.</summary>
internal sealed class ArgumentTypes(Procedure? procedure)
{
    private readonly Dictionary<string, Message> messages = (procedure?.Messages ?? []).ToDictionary(
        message => message.Name,
        Names.Comparer
    );

    /// <summary>
    /// The line's tokens as the binder reads them, with parameters in their declared spelling. A value with several
    /// candidates or the wrong one, which no type settles, is one token that holds its <see cref="ArgumentSyntax"/>.
    /// </summary>
    public IReadOnlyList<Token> Settle(SyntaxLine line)
    {
        NameSyntax? sent = (line.Statement as SendStatement)?.Message ?? (line.Statement as ChangeSendStatement)?.Message;
        if (sent is null || !line.Statement!.Clauses.Has(Clauses.With))
        {
            return line.Tokens;
        }

        messages.TryGetValue(sent.Text, out Message? message);
        List<Token> tokens = [.. line.Tokens];
        foreach (ArgumentSyntax argument in line.Statement.Clauses.Many<ArgumentSyntax>(Clauses.With))
        {
            int at = tokens.FindIndex(token => token.Value == argument.Name);
            MessageParameter? parameter = message?.Parameters.FirstOrDefault(known => Names.Same(known.Name, argument.Name.Text));
            SyntaxNode? meant = parameter is null ? null : argument.Candidates.FirstOrDefault(candidate => Fits(parameter.Type, candidate));
            if (parameter is not null)
            {
                tokens[at] = tokens[at] with
                {
                    Value = new NameSyntax(parameter.Name, NameKind.Parameter, false) { Span = argument.Name.Span },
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
}
