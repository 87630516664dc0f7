namespace Timings.Language.Syntax;

/// <summary>A statement's clauses, which may come in any order.</summary>
internal sealed class Clauses(Clause[] all)
{
    public const string Takes = "takes";
    public const string At = "at";
    public const string After = "after";
    public const string NotBefore = "not before";
    public const string Until = "until";
    public const string In = "in";
    public const string By = "by";
    public const string Uses = "uses";
    public const string Else = "else";
    public const string Unless = "unless";
    public const string Optional = "optional";
    public const string With = "with";
    public const string From = "from";
    public const string To = "to";
    public const string Code = "code";
    public const string OnlyWith = "only with";
    public const string NotWith = "not with";
    public const string As = "as";
    public const string Since = "since";
    public const string ObservedNextWorkingDay = "observed on next working day";
    public const string ObservedMonday = "observed on Monday if Sunday";

    public static readonly Clauses None = new([]);

    public Clause[] All => all;

    /// <summary>A clause that an event cannot have, if there is one.</summary>
    public Clause? OnlyForSteps => Find(Takes) ?? Find(Until) ?? Find(Uses);

    public Clause? Find(string keyword)
    {
        foreach (Clause clause in all)
        {
            if (clause.Keyword == keyword)
            {
                return clause;
            }
        }

        return null;
    }

    public bool Has(string keyword) => Find(keyword) is not null;

    public T? One<T>(string keyword)
        where T : SyntaxNode => (T?)Find(keyword)?.Values[0];

    /// <summary>The clause's values, or none where it is absent.</summary>
    public T[] Many<T>(string keyword)
        where T : SyntaxNode => (T[]?)Find(keyword)?.Values ?? [];
}
