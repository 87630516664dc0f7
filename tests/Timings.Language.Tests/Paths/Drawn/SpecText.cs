using System.Text;

namespace Timings.Language.Tests.Paths.Drawn;

/// <summary>Writes a drawn spec in the language.</summary>
internal sealed class SpecText
{
    private readonly StringBuilder text = new();
    private readonly List<int> messages = [];

    public static string Of(DrawnSpec spec) => new SpecText().Write(spec);

    private static string Clock(int minutes) => $"{12 + (minutes / 60)}:{minutes % 60:00}";

    private static string Spell(When when)
    {
        string offset = when.Minutes == 0 ? "" : $" {(when.Minutes < 0 ? '-' : '+')} {Math.Abs(when.Minutes)} min";
        return (when.Item ?? when.Time) is { } name ? name + (when.AtStart ? ".start" : "") + offset : Clock(when.Minutes);
    }

    private static string Spell(Takes? takes) =>
        takes switch
        {
            null => "",
            { IsOpen: true } open => $" takes at least {open.Shortest} min",
            { } exact when exact.Shortest == exact.Longest => $" takes {exact.Shortest} min",
            { } range => $" takes {range.Shortest}..{range.Longest} min",
        };

    private static string Clause(string words, params When?[] moments) =>
        moments is [] or [null] ? "" : $" {words} {string.Join(", ", moments.Select(moment => Spell(moment!)))}";

    private static string Clause(string words, Mix mix) => mix.Count == 0 ? "" : $" {words} {mix.Joined(", ")}";

    private static string Word(string word, object? value) => value is null ? "" : $" {word} {value}";

    private static string In(Areas areas) => areas == Areas.All ? "" : $" in {areas}";

    private static string Spell(Stated stated) =>
        stated switch
        {
            ItemLine item => $"{(item.Takes is null ? "event" : "step")} {item.Name}{Spell(item.Takes)}{Clause("at", item.At)}"
                + $"{Clause("after", item.After)}{Clause("not before", item.NotBefore)}{In(item.Areas)}{(item.UsesResource ? " uses Books" : "")}",
            DeadlineLine line => $"deadline {line.Name}: {Spell(line.Subject)} by {Spell(line.Limit)}{In(line.Areas)}"
                + (line.Else is null ? "" : $" else I{line.Else}"),
            SendLine send => $"send M{send.Id}{Clause(send.Time.Item is null ? "at" : "after", send.Time)}"
                + $"{Word("unless", send.Unless)}{In(send.Areas)}",
            AliasLine alias => $"alias {alias.Name} = {alias.Target}",
            InsertLine insert => $"insert before {insert.Before} {{",
            ChangeLine change => $"change {change.Item}{Spell(change.Takes)}{Clause("at", change.At)}{Clause("after", change.After)}"
                + Clause("not before", change.NotBefore),
            CancelLine cancel => $"cancel {cancel.Item}",
            RemoveLine remove => $"remove {(remove.Item.EndsWith('e') ? "event" : "step")} {remove.Item}",
            ChangeTimeLine change => $"change time {change.Time} = {Clock(change.Minutes)}",
            ChangeDeadlineLine change => $"change deadline {change.Name}: {Spell(change.Subject)} by {Spell(change.Limit)}",
            RemoveDeadlineLine remove => $"remove deadline {remove.Name}",
            LeaveLine leave => $"leave {leave.Areas} after {leave.After}",
            DoLine use => $"do {use.Routine.Name}{In(use.Areas)}{Clause($"with {use.Routine.Time} =", use.With)}{Word("as", use.As)}",
            ThresholdLine line => $"threshold H{line.Id} in {line.Areas}: at least 500 EUR/MWh triggers I{line.Triggers}",
            GuaranteeLine line => $"guarantee G{line.Id}: {string.Join(", ", line.Items)} by {Clock(line.Limit)}{In(line.Areas)}",
            Block { Extends.Count: > 0 } named =>
                $"scenario {named.Name}{Clause("extends", named.Extends)}{(named.Body.Count > 0 ? " {" : "")}",
            Block incident => $"incident {incident.Name}{Clause("only with", incident.OnlyWith)}{Clause("not with", incident.NotWith)} {{",
            _ => throw new ArgumentException($"{stated} has no spelling.", nameof(stated)),
        };

    private string Write(DrawnSpec spec)
    {
        Add("procedure Test\nzone UTC\nregion West: A, B\nregion C\nresource Books");
        foreach ((string name, int minutes) in spec.Times)
        {
            Add($"time {name} = {Clock(minutes)}");
        }

        foreach (Routine routine in spec.Routines)
        {
            Add($"routine {routine.Name} {{\n  time {routine.Time} = {Clock(routine.Default)}");
            Add(routine.Body, "  ");
            Add("}");
        }

        Add("scenario Normal {");
        Add(spec.Normal.Body, "  ");
        Add("}");
        Add([.. spec.Incidents, .. spec.Named.Select(named => named.Block), .. spec.Thresholds, .. spec.Guarantees, .. spec.Aliases], "");
        messages.ForEach(id => Add($"message M{id}"));
        return text.ToString();
    }

    private void Add(string line) => text.Append(line).Append('\n');

    private void Add(IEnumerable<Stated> statements, string indent)
    {
        foreach (Stated stated in statements)
        {
            string line = Spell(stated);
            Add($"{indent}{line} # {stated.Id}");
            if (stated is SendLine)
            {
                messages.Add(stated.Id);
            }

            if (line.EndsWith('{'))
            {
                Add(stated is InsertLine insert ? insert.Body : ((Block)stated).Body, indent + "  ");
                Add(indent + "}");
            }
        }
    }
}
