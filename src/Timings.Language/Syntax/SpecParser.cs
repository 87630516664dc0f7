using Sprache;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax.Parsing;

namespace Timings.Language.Syntax;

/// <summary>Parses a file line by line, so that a bad line costs one error and the rest is still read.</summary>
internal sealed class SpecParser
{
    private static readonly Parser<string> CloseBrace = Primitives.Symbol("}").ToEndOfLine();

    private readonly SourceFile source;
    private readonly Surroundings file;
    private readonly DiagnosticBag diagnostics;
    private readonly List<Statement> statements = [];
    private readonly List<Statement> allStatements;
    private readonly List<SyntaxLine>? lines;

    private readonly Stack<OpenBlock> open = new();
    private int linesWithText;
    private int words;

    /// <summary>Set while lines stand outside their block, which one misplaced brace explains.</summary>
    private bool astray;

    private SpecParser(SourceFile source, DiagnosticBag diagnostics, Keep keep)
    {
        (this.source, this.diagnostics, file) = (source, diagnostics, new Surroundings(source.Text));
        allStatements = new List<Statement>(Math.Min(source.LineCount, Limits.Statements));
        lines = keep == Keep.Lines ? [] : null;
    }

    private Places Place => open.Count == 0 ? Places.File : open.Peek().Place;

    /// <exception cref="LimitException">The file is past a limit.</exception>
    public static SyntaxTree Parse(
        SourceFile source,
        DiagnosticBag diagnostics,
        Keep keep = Keep.Statements,
        CancellationToken cancellation = default
    )
    {
        LimitException.ThrowIfOver(source.LineCount, Limits.Lines, default, "lines in one file");
        var parser = new SpecParser(source, diagnostics, keep);

        for (int number = 1; number <= source.LineCount; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            parser.ParseLine(number);
        }

        parser.CloseUntil(Places.File, source.Text.Length);
        return new SyntaxTree(source, parser.statements, parser.allStatements, parser.lines);
    }

    /// <summary>What may stand at the end of <paramref name="start"/>, the beginning of a line, for completion.</summary>
    public static IReadOnlyList<Expectation> ExpectedAfter(Surroundings file, TextSpan start, Places place)
    {
        LineInput input = LineState.Tracking(file, start);
        if (input.Position == start.End)
        {
            return [.. StatementRule.KeywordsFor(place).Select(keyword => new Expectation($"'{keyword}'", keyword))];
        }

        foreach (StatementRule? rule in new[] { RuleFor(input, place, true), RuleFor(input, place, false) }.Distinct())
        {
            rule?.Line(input);
        }

        return input.State.Furthest == start.End ? [.. input.State.Expected.Distinct()] : [];
    }

    private static StatementRule? RuleFor(LineInput input, Places place, bool startsTable) =>
        input.Current == '|'
            ? startsTable
                ? StatementRule.TableHeader
                : StatementRule.TableRow
            : input.Current == '"' || Scan.CurlyQuotes.IndexOf(input.Current) >= 0
                ? StatementRule.BodyLine
                : StatementRule.Find(input.Scanner.TakeName(), place);

    private void ParseLine(int number)
    {
        TextSpan span = source.Line(number);
        LimitException.ThrowIfOver(
            span.Length,
            Limits.LineLength,
            span,
            "characters on one line",
            "a statement takes one line, so check the file's line ends"
        );
        LineInput input = LineState.Start(file, span);
        if (input.Position == span.End)
        {
            return;
        }

        (Statement? statement, LineInput rest, Places opens) =
            input.AtEnd ? (null, input, Places.None)
            : input.Current == '}' ? (null, Close(input), Places.None)
            : Read(input);
        TextSpan? comment = rest.AtEnd && rest.Position < span.End ? new TextSpan(rest.Position, span.End) : null;
        lines?.Add(new SyntaxLine(number, open.Count, Place, statement, rest.Tokens(), comment));
        Count(statement, Math.Max(rest.TokenCount, (statement as BadStatement)?.Words.Count ?? 0), span);
        if (statement?.Block is not null)
        {
            open.Push(new OpenBlock(statement, opens));
        }
    }

    /// <summary>Enters a line with text, and holds the file to its limits.</summary>
    private void Count(Statement? statement, int wordCount, TextSpan line)
    {
        if (statement is not null)
        {
            allStatements.Add(statement);
        }

        LimitException.ThrowIfOver(++linesWithText, Limits.Statements, line, "lines with text in one file");
        LimitException.ThrowIfOver(words += wordCount, Limits.Words, line, "words in one file");
    }

    private LineInput Close(LineInput input)
    {
        IResult<string> brace = CloseBrace(input);
        var span = new TextSpan(input.Position, input.Position + 1);
        if (!brace.WasSuccessful)
        {
            diagnostics.Add(Codes.Syntax, BadLine.Skim(input).Span, "} stands on a line of its own");
        }

        if (open.Count > 0)
        {
            open.Pop().Owner.BlockEnd = span.End;
        }
        else if (!astray)
        {
            diagnostics.Add(Codes.Syntax, span, "this } closes nothing", "remove it");
        }

        return brace.WasSuccessful ? (LineInput)brace.Remainder : input;
    }

    private (Statement Statement, LineInput Remainder, Places Opens) Read(LineInput input)
    {
        StatementRule? rule = RuleFor(input, Place, open.Count > 0 && open.Peek().Owner.Block!.Count == 0);
        if (rule is null)
        {
            return ReadUnknown(input);
        }

        List<Statement>? home = Home(rule, input);
        IResult<Statement> result = rule.Line(input);
        Diagnostic? wrong = result.WasSuccessful ? ClauseErrors.Find(result.Value) : null;
        if (result.WasSuccessful && wrong is null && home is not null)
        {
            home.Add(result.Value);
            return (result.Value, (LineInput)result.Remainder, rule.Opens);
        }

        LineInput tracked = LineState.Tracking(file, input.State.Span);
        rule.Line(tracked);
        return Reject(tracked, rule, home, wrong, result.WasSuccessful ? (LineInput)result.Remainder : tracked.State.FurthestInput!);
    }

    private (Statement Statement, LineInput Remainder, Places Opens) Reject(
        LineInput input,
        StatementRule rule,
        List<Statement>? home,
        Diagnostic? wrong,
        LineInput rest
    )
    {
        if (home is not null)
        {
            diagnostics.Add(Codes.Syntax, wrong?.Span ?? input.State.Span, () => wrong ?? SyntaxErrors.Unexpected(input.State));
        }

        return (Recover(input, rule, home), rest, rule.Opens == Places.None ? Places.Unknown : rule.Opens);
    }

    private (Statement Statement, LineInput Remainder, Places Opens) ReadUnknown(LineInput input)
    {
        string word = input.Scanner.TakeName();
        string? meant = word.Length is > 1 and < 20 ? Suggestion.For(word, StatementRule.KeywordsFor(Place)) : null;

        // A brace on a line of its own belongs to the line above, which has already opened its block.
        if (input.Current == '{' && open.Count > 0 && open.Peek().Owner is { Block.Count: 0 } and BadStatement)
        {
            return (new BadStatement("{", []) { Span = BadLine.Skim(input).Span }, input, Places.None);
        }

        Places place = Place;
        LineInput start = LineState.Tracking(file, input.State.Span);
        diagnostics.Add(Codes.Syntax, start.State.Span, () =>
            FairGuesses.Answer(start.State, SyntaxErrors.UnknownKeyword(start, place, meant))
        );
        StatementRule? rule = meant is null ? null : StatementRule.Find(meant, place);
        return (Recover(input, rule, null), input, rule is { Opens: not Places.None } ? rule.Opens : Places.Unknown);
    }

    /// <summary>The list that a statement joins, or null where it is out of place.</summary>
    private List<Statement>? Home(StatementRule rule, LineInput input)
    {
        bool fits = (Place & rule.Place) != 0;
        bool startsAnew = rule.Place == Places.File && (rule.NeedsBlock || Place is Places.Message or Places.Calendar or Places.Revision);
        bool leavesInnerBlock =
            (rule.Place & Places.Scenario) != 0 && (Place == Places.Table || (Place == Places.Insert && rule.NeedsBlock));
        if (!fits && (startsAnew || leavesInnerBlock))
        {
            CloseUntil(rule.Place & (Places.File | Places.Scenario | Places.Routine), input.State.Span.Start);
            fits = (Place & rule.Place) != 0;
        }

        if (!fits && !astray)
        {
            diagnostics.Add(SyntaxErrors.Misplaced(rule, input, Place));
        }

        astray = !fits && open.Count == 0;
        return rule.Place == Places.File ? statements
            : fits ? open.Peek().Owner.Block
            : null;
    }

    private BadStatement Recover(LineInput input, StatementRule? rule, List<Statement>? home)
    {
        BadLine line = BadLine.Skim(input);
        var statement = new BadStatement(rule?.Word, [.. line.Words.Skip(rule is null ? 0 : 1)]) { Span = line.Span };
        (home ?? (open.Count == 0 ? statements : open.Peek().Owner.Block!)).Add(statement);
        if (
            line.Braces > 0
            || (rule is { NeedsBlock: true } && MayOpenBlock(rule, line) && line.Braces == 0 && source.Text[line.Span.End - 1] != '}')
        )
        {
            statement.Block = [];
        }
        else if (line.Braces < 0 && open.Count > 0 && rule != StatementRule.BodyLine)
        {
            open.Pop().Owner.BlockEnd = line.Span.End;
        }

        return statement;
    }

    /// <summary>A scenario that only names a path has no block.</summary>
    private bool MayOpenBlock(StatementRule rule, BadLine line) =>
        rule.Word != "scenario" || file.BlockFollows(source.Line(source.LineOf(line.Span)).End);

    /// <summary>Closes the blocks that lack their brace, with one error for the lot.</summary>
    private void CloseUntil(Places place, int position)
    {
        bool reported = false;
        while (open.Count > 0 && (Place == Places.Unknown || (Place & place) == 0))
        {
            Statement owner = open.Pop().Owner;
            owner.BlockEnd = position;
            if (!reported && owner is not BadStatement)
            {
                diagnostics.Add(
                    Codes.Syntax,
                    owner.Span,
                    "the { on this line is never closed",
                    "end the block with } on a line of its own"
                );
                reported = true;
            }
        }
    }

    private sealed record OpenBlock(Statement Owner, Places Place);
}
