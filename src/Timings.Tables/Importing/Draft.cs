using Timings.Language;
using Timings.Tables.Headings;
using Timings.Tables.Rows;

namespace Timings.Tables.Importing;

/// <summary>A spec drafted from a table of times and activities.</summary>
/// <param name="Text">The spec.</param>
/// <param name="Read">How many rows became steps or events.</param>
/// <param name="Unread">How many rows stay as comments. The headings are not counted.</param>
/// <param name="OutOfOrder">How many of the rows that were read are out of order.</param>
/// <param name="Remarks">What the owner should look at, in the order of the table. The spec has each as a comment.</param>
internal sealed record Draft(string Text, int Read, int Unread, int OutOfOrder, IReadOnlyList<Remark> Remarks)
{
    /// <param name="file">The table.</param>
    /// <param name="name">The procedure's name.</param>
    /// <param name="zone">The zone of the times that name none.</param>
    /// <exception cref="TableException">No row can be read, or the draft would be past a limit on specs.</exception>
    public static Draft Of(TableFile file, string name, DateTimeZone? zone) => Of(Table.Read(file, new TimetableKind(zone)), name, zone);

    /// <summary>The same for a table that is open. Its columns then have their roles, even if it is refused.</summary>
    public static Draft Of(Table table, string name, DateTimeZone? zone)
    {
        var timetable = new ReadTimetable(table, zone);
        int day = timetable.PrintedDay ?? 0;
        List<Activity> timed = timetable.Activities.FindAll(activity => activity.IsTimed);
        Dictionary<int, Wait[]>? waits = Dependencies.Read(table, timetable.Activities);
        HashSet<int> strays = waits is null ? Chronology.OutOfOrder(timed) : [];
        table.Remarks.AddRange(Chronology.Disorder(timed, strays, day));
        if (Chronology.MayBeOfTwelveHours(table))
        {
            table.Doubt(
                "its times go back after noon and never pass 12:59, as on a 12-hour clock; write those of the afternoon like 13:30 or 1:30 PM, and import again"
            );
        }

        if (waits is null && Chronology.FirstLikelyWindow(timed) is { } window)
        {
            table.Say(
                "the ranges from here overlap, and were read as steps; "
                    + $"if each is the earliest and latest time of one moment, write it like {Spell.Clock(window.From, day)}..{Spell.Clock(window.To, day)} and import again",
                window.Number
            );
        }

        Dictionary<int, ItemLines> items = new ItemWriter(table, timetable.Activities, waits, day).Write([
            .. strays.Select(index => timed[index].Number),
        ]);
        string text =
            $$"""
            # Drafted from a table, with an 'expect' for each time that it prints.
            procedure {{name}}
            zone {{timetable.Zone.Zone.Id}}{{(
                timetable.Zone.IsAssumed ? " # assumed: change it if the table's times are not Central European" : ""
            )}}
            day {{Spell.Day(day)}}{{(
                timetable.PrintedDay is null ? " # assumed: write D-1 if these times are on the day before delivery" : ""
            )}}

            scenario Normal {
            {{Lines(table, items)}}}

            """.ReplaceLineEndings(
                "\n"
            );
        Compilation compilation = Compilation.Of(new SourceFile(name, text));
        if (!compilation.IsComplete)
        {
            string cause = compilation.Diagnostics.First(diagnostic => diagnostic.IsError && !diagnostic.Code.IsTiming).Title;
            throw ReadTimetable.Refusal(table, $"it does not fit in a spec: {cause}");
        }

        table.RowsTaken = items.Count;
        table.File.Took?.Invoke(ColumnAccount.Summary(table));
        return new Draft(text, items.Count, timetable.Unread.Count, strays.Count, [.. table.Remarks.OrderBy(remark => remark.Row)]);
    }

    private static string Lines(Table table, Dictionary<int, ItemLines> items)
    {
        var writer = new DraftWriter();
        ILookup<int?, string> said = table.Remarks.ToLookup(remark => remark.Row, remark => remark.Text);
        foreach (string remark in said[null].Concat(table.Sheet.Hidden.Length > 0 ? [table.Sheet.Hidden] : []))
        {
            writer.Comment($"Note: {remark}.");
        }

        foreach (Row row in table.Sheet.Rows)
        {
            foreach (string remark in said[row.Number])
            {
                writer.Comment($"Row {Spell.Number(row.Number)}: {remark}.");
            }

            if (items.TryGetValue(row.Number, out ItemLines? item))
            {
                writer.Add(item);
            }
            else
            {
                writer.Comment(row == table.Header ? $"Headings: {row}" : row.ToString());
            }
        }

        return writer.ToString();
    }
}
