using NodaTime.Text;

namespace Timings.Specs.Tests;

internal static class JournalRows
{
    /// <summary>A journal of rows such as "12:40 Declared". The names stay as written, so its reader has to settle them.</summary>
    public static Journal JournalOf(this Timetable day, string records)
    {
        string Row(string[] words)
        {
            bool isMessage = day.Scenario.Procedure.Messages.Any(message => message.Name == words[1]);
            return $"{words[1]}{(isMessage ? ".sent" : ".end")},{InstantPattern.General.Format(day.At(words[0]))}";
        }

        return Journal.FromCsv(string.Join("\n", records.Split(", ").Select(record => Row(record.Split(' '))).Prepend("item,time")));
    }
}
