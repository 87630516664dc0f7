using Sprache;
using static Timings.Language.Syntax.Parsing.Primitives;

namespace Timings.Language.Syntax.Parsing;

/// <summary>One kind of statement: its first word, where it may stand, and the block that it opens.</summary>
internal sealed class StatementRule
{
    public static readonly StatementRule BodyLine = new("", Places.Message, DeclarationGrammar.BodyLine);
    public static readonly StatementRule TableHeader = new("", Places.Table, ScenarioGrammar.TableHeader);
    public static readonly StatementRule TableRow = new("", Places.Table, ScenarioGrammar.TableRow);

    /// <summary>What may end a line that holds a value.</summary>
    public static readonly Parser<AssumedSyntax> Assumed = Keyword("assumed")
        .Before(Token<TextSyntax>(new("a reason in quotes"), WordReaders.Text).OrNull())
        .Select(reason => new AssumedSyntax(reason?.Value ?? ""))
        .Spanned();

    private const Places AmongLines = Places.Scenario | Places.Routine;
    private const Places AmongItems = AmongLines | Places.Insert;

    private static readonly StatementRule[] Rules =
    [
        new("procedure", Places.File, DeclarationGrammar.Procedure),
        new("zone", Places.File, DeclarationGrammar.Zone),
        new("day", Places.File, DeclarationGrammar.ProcedureDay),
        new("valid", Places.File, DeclarationGrammar.Valid),
        new("source", Places.File, DeclarationGrammar.Source),
        new("region", Places.File, DeclarationGrammar.Region),
        new("party", Places.File, DeclarationGrammar.Party),
        new("resource", Places.File, DeclarationGrammar.Resource),
        new("time", Places.File, DeclarationGrammar.NamedTime),
        new("duration", Places.File, DeclarationGrammar.NamedDuration),
        new("message", Places.File, DeclarationGrammar.Message, Places.Message),
        new("scenario", Places.File, DeclarationGrammar.Scenario, Places.Scenario, true),
        new("incident", Places.File, PathGrammar.Incident, Places.Scenario, true),
        new("routine", Places.File, PathGrammar.Routine, Places.Routine, true),
        new("guarantee", Places.File, PathGrammar.Guarantee),
        new("alias", Places.File, PathGrammar.Alias),
        new("threshold", Places.File, MarketGrammar.Threshold),
        new("border", Places.File, MarketGrammar.Border),
        new("hub", Places.File, MarketGrammar.Hub),
        new("decoupling", Places.File, MarketGrammar.Decoupling),
        new("never", Places.File, MarketGrammar.NeverSplit),
        new("calendar", Places.File, MarketGrammar.Calendar, Places.Calendar, true),
        new("business", Places.File, DateGrammar.BusinessDays),
        new("runs", Places.File, DateGrammar.Runs),
        new("revision", Places.File, DateGrammar.Revision, Places.Revision, true),
        new("step", AmongItems, () => ScenarioGrammar.Item(ItemKind.Step)),
        new("event", AmongItems, () => ScenarioGrammar.Item(ItemKind.Event)),
        new("phase", AmongItems, ScenarioGrammar.Phase),
        new("deadline", AmongLines, ScenarioGrammar.Deadline),
        new("deadlines", AmongLines, ScenarioGrammar.Table, Places.Table, true),
        new("send", AmongLines, ScenarioGrammar.Send),
        new("expect", AmongLines, ScenarioGrammar.Expect),
        new("insert", AmongLines, VariationGrammar.Insert, Places.Insert, true),
        new("change", AmongLines, VariationGrammar.Change, Places.Table),
        new("cancel", AmongLines, VariationGrammar.Cancel),
        new("remove", AmongLines, VariationGrammar.Remove),
        new("without", AmongLines, VariationGrammar.Without),
        new("leave", AmongLines, PathGrammar.Leave),
        new("do", AmongItems, PathGrammar.Do),
        new("alias", Places.Scenario, PathGrammar.Alias),
        new("time", Places.Routine, DeclarationGrammar.NamedTime),
        new("duration", Places.Routine, DeclarationGrammar.NamedDuration),
        new("valid", Places.Scenario, DateGrammar.ScenarioValid),
        new("change", Places.Revision, DateGrammar.Change),
        new("holiday", Places.Calendar, MarketGrammar.Holiday),
        new("weight", Places.Calendar, MarketGrammar.Weight),
        new("quorum", Places.Calendar, MarketGrammar.Quorum),
        new("look", Places.Calendar, MarketGrammar.LookBack),
    ];

    private static readonly Dictionary<string, StatementRule[]> ByKeyword = Rules
        .GroupBy(rule => rule.Word)
        .ToDictionary(same => same.Key, same => same.ToArray(), Names.Comparer);

    private readonly Func<Parser<Statement>> grammar;

    private StatementRule(
        string word,
        Places place,
        Func<Parser<Statement>> grammar,
        Places opens = Places.None,
        bool needsBlock = false
    ) => (Word, Place, this.grammar, Opens, NeedsBlock) = (word, place, grammar, opens, needsBlock);

    /// <summary>The keyword; empty for the lines of a message or table.</summary>
    public string Word { get; }

    public Places Place { get; }

    public Places Opens { get; }

    public bool NeedsBlock { get; }

    /// <summary>The parser of a whole line, built when the first such line is met.</summary>
    public Parser<Statement> Line => field ??= Build();

    /// <summary>A keyword's rule for a place, or where it has none there, its first.</summary>
    public static StatementRule? Find(string keyword, Places place)
    {
        if (!ByKeyword.TryGetValue(keyword, out StatementRule[]? rules))
        {
            return null;
        }

        return rules.Length > 1 && (rules[0].Place & place) == 0 && (rules[1].Place & place) != 0 ? rules[1] : rules[0];
    }

    public static IEnumerable<string> KeywordsFor(Places place) =>
        Rules.Where(rule => (rule.Place & place) != 0).Select(rule => rule.Word).Distinct();

    private Parser<Statement> Build()
    {
        Parser<Statement> statement = WithAssumed((Word.Length == 0 ? grammar() : Keyword(Word).Before(grammar())).Spanned());
        if (Opens == Places.None)
        {
            return statement.ToEndOfLine();
        }

        Parser<string> brace = Symbol("{");
        Parser<string?> required = brace.Select(string? (found) => found),
            optional = brace.OrNull(),
            none = Parse.Return<string?>(null);
        return (
            from found in statement
            from opened in found is ScenarioStatement { Extends.Count: > 0 } ? UnlessNeeded(required, optional)
            : NeedsBlock ? required
            : found is TableStatement or MessageStatement ? optional
            : none
            select WithBlock(found, opened is not null)
        ).ToEndOfLine();
    }

    /// <summary>A scenario that adds nothing to its parents needs no braces. Where its statements follow, it lacks one.</summary>
    private static Parser<string?> UnlessNeeded(Parser<string?> required, Parser<string?> optional) =>
        input => ((LineInput)input).State is var line && line.File.BlockFollows(line.Span.End) ? required(input) : optional(input);

    private static Parser<Statement> WithAssumed(Parser<Statement> statement) =>
        input =>
        {
            IResult<Statement> found = statement(input);
            if (!found.WasSuccessful || (found.Remainder.AtEnd && !ClauseErrors.HoldsValue(found.Value)))
            {
                return found;
            }

            if (Assumed(found.Remainder) is not { WasSuccessful: true } mark)
            {
                return found;
            }

            found.Value.Assumed = mark.Value;
            return Found(found.Value, mark.Remainder);
        };

    private static Statement WithBlock(Statement statement, bool opened)
    {
        statement.Block = opened ? [] : null;
        return statement;
    }
}
