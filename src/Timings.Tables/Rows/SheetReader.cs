using System.Text.RegularExpressions;
using Timings.Language;
using Timings.Tables.Cells;
using Timings.Tables.Workbooks;

namespace Timings.Tables.Rows;

/// <summary>The one way from bytes to rows. It tells a workbook, JSON, CSV and pasted text apart by their content.</summary>
internal static partial class SheetReader
{
    private const int SampleLength = 100_000;
    private const int SampleRows = 500;

    /// <param name="file">The file.</param>
    /// <param name="fit">How well some rows suit the caller, or 0. It chooses among delimiters and among sheets.</param>
    /// <param name="days">The dates after which the wanted sheet may be named, the likeliest first.</param>
    /// <exception cref="TableException">The bytes are no table, or there is no such sheet.</exception>
    public static Sheet Read(TableFile file, Func<IReadOnlyList<Row>, int> fit, IReadOnlyList<LocalDate> days)
    {
        int Fit(IEnumerable<Row> rows) => fit([.. rows.Take(SampleRows)]);

        return file.Bytes switch
        {
            [0x50, 0x4B, 3, 4, ..] when file.Bytes.Length <= Limits.FileBytes => OfWorkbook(file, Fit, days),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw file.Unreadable("it is an old .xls workbook, or has a password; save it as .xlsx or CSV"),
            _ when file.Sheet is not null => throw new TableException($"--sheet is for workbooks, and {file.Name} is not one"),
            _ => file.Text() is var text && JsonRows.IsJson(text) ? JsonRows.Read(text, file) : OfText(text, Fit),
        };
    }

    private static Sheet OfText(string text, Func<IEnumerable<Row>, int> fit)
    {
        string sample = text[..Math.Min(text.Length, SampleLength)];
        int FitWith(char delimiter) => delimiter == ',' && LogStamp().IsMatch(sample) ? 0 : fit(DelimitedText.Rows(sample, delimiter));
        int[] fits = [.. DelimitedText.Delimiters.Select(FitWith)];
        int delimited = fits.Max();
        int running = fit(RunningText.Split(RunningText.Lines(sample).Take(SampleRows)));
        if (delimited > 0 && delimited * 2 >= running)
        {
            return Delimited(text, DelimitedText.Delimiters[Array.IndexOf(fits, delimited)]);
        }

        if (fit(AlignedText.Rows(sample)) > running)
        {
            return new Sheet([.. AlignedText.Rows(text)]);
        }

        // Where nothing fits, the likeliest delimiter gives the clearest refusal.
        char commonest = DelimitedText.Delimiters.MaxBy(delimiter => sample.AsSpan().Count(delimiter));
        return running > 0 ? new Sheet(RunningText.Split(RunningText.Lines(text))) : Delimited(text, commonest);
    }

    private static Sheet Delimited(string text, char delimiter) => new([.. DelimitedText.Rows(text, delimiter)]) { Delimiter = delimiter };

    private static Sheet OfWorkbook(TableFile file, Func<IEnumerable<Row>, int> fit, IReadOnlyList<LocalDate> days)
    {
        Sheet Split(Sheet sheet) =>
            fit(sheet.Rows) == 0
            && fit(RunningText.Split(sheet.Rows.Take(SampleRows))) > 0
            && sheet.Rows.Take(SampleRows).All(row => row.OnlyCell is not null)
                ? sheet with
                {
                    Rows = RunningText.Split(sheet.Rows),
                }
                : sheet;

        List<Sheet> sheets = Workbook.Read(file).ConvertAll(Split);
        List<Sheet> fitting = sheets.FindAll(sheet => fit(sheet.Rows) > 0);
        Sheet[] ofDays = [.. days.SelectMany(day => fitting.Where(sheet => IsNamedAfter(sheet, day))).Distinct()];
        Sheet chosen = ofDays.Concat(fitting).FirstOrDefault()
            ?? sheets.MaxBy(sheet => sheet.Rows.Count)
            ?? throw file.Unreadable("it has no worksheet");
        IEnumerable<Sheet> rivals = days.Count > 0 && IsNamedAfter(chosen, days[0]) ? ofDays : fitting;
        if (chosen.Hidden.Length > 0)
        {
            file.Warn($"{file.Name}: {chosen.Hidden}");
        }

        return chosen with
        {
            Names = sheets.ConvertAll(sheet => sheet.Name!),
            Rivals = [.. rivals.Where(sheet => sheet != chosen && !sheet.IsHidden).Select(sheet => sheet.Name!)],
        };
    }

    private static bool IsNamedAfter(Sheet sheet, LocalDate day) => WrittenDate.AllIn(sheet.Name!).Any(date => date.MayBe(day));

    /// <summary>A first line whose first comma stands before the milliseconds of a stamp.</summary>
    [GeneratedRegex(@"^[^,\n]*[0-9]:[0-9]{2}:[0-9]{2},[0-9]{3}\]? ")]
    private static partial Regex LogStamp();
}
