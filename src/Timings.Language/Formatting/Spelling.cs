using Timings.Language.Syntax;

namespace Timings.Language.Formatting;

/// <summary>Turns a line's tokens into canonical words.</summary>
internal sealed class Spelling(SyntaxTree tree, Procedure? procedure)
{
    private readonly DeclaredNames names = new(tree);
    private readonly ArgumentTypes arguments = new(tree, procedure);

    public List<Word> Words(SyntaxLine line, SourceFile source)
    {
        IReadOnlyList<Token> tokens = arguments.Settle(line);
        var words = new List<Word>(tokens.Count);
        for (int i = 0; i < tokens.Count; i++)
        {
            object? before = i > 0 ? tokens[i - 1].Value : null;
            object? after = i + 1 < tokens.Count ? tokens[i + 1].Value : null;
            if (tokens[i].Value is "|" && before is "|")
            {
                words.Add(new Word("-"));
            }

            words.Add(
                tokens[i].Value switch
                {
                    "(" => new Word("(", Glue.Right),
                    "," or ":" or ")" => new Word((string)tokens[i].Value, Glue.Left),
                    "." or ".." or "/" => new Word((string)tokens[i].Value, Glue.Both),
                    "-" when after is NameSyntax { Kind: NameKind.Region } => new Word("-", Glue.Both),
                    "days" when before is NumberSyntax { Value: 1 } => new Word("day"),
                    NameSyntax name => new Word(names.Spell(name, isTarget: line.Statement is AliasStatement)),
                    DurationSyntax duration => new Word(
                        (duration.IsOpen ? "at least " : "") + Durations.Spell(duration.Range, source[tokens[i].Span])
                    ),
                    NumberSyntax number => new Word(Unambiguous(number.ToString())),
                    ArgumentSyntax => new Word(source[tokens[i].Span]),
                    var value => new Word($"{value}"),
                }
            );
        }

        return words;
    }

    /// <summary>The parser refuses 1.234, which could be a thousand times as much, and takes 1.2340.</summary>
    private static string Unambiguous(string number) => ValueParser.Number(number, out _) is null ? number + "0" : number;
}
