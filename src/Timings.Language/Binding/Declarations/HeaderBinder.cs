using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Binds <c>procedure</c>, <c>zone</c>, <c>day</c> and <c>valid</c>.</summary>
internal static class HeaderBinder
{
    /// <summary>The procedure. Without a name, zone or day it is a stand-in that lets the rest be read, and not <paramref name="isUsable"/>.</summary>
    public static Procedure Bind(SyntaxTree tree, NameErrors errors, DiagnosticBag diagnostics, out bool isUsable)
    {
        bool IsUnreadable(string keyword) => tree.Statements.Any(statement => statement is BadStatement bad && bad.Keyword == keyword);

        T? Single<T>(string keyword)
            where T : Statement
        {
            T[] all = [.. tree.Statements.OfType<T>()];
            foreach (T again in all.Skip(1))
            {
                diagnostics.Add(
                    Codes.Duplicate,
                    again.Span,
                    $"a file has one '{keyword}' line, and there is one on line {tree.Source.LineOf(all[0].Span)}",
                    "remove one of them"
                );
            }

            return all.FirstOrDefault();
        }

        ProcedureStatement? header = Single<ProcedureStatement>("procedure");
        ZoneStatement? zoneLine = Single<ZoneStatement>("zone");
        ValidStatement? valid = Single<ValidStatement>("valid");
        DayStatement? day = Single<DayStatement>("day");
        Single<BusinessDaysStatement>("business days");
        TextSpan top = header?.Span ?? default;
        if (tree.AllStatements.Count == 0)
        {
            diagnostics.Add(
                Codes.Missing,
                top,
                "the file holds no procedure",
                "start with 'procedure' and a name; 'timings init' writes an example"
            );
        }
        else if (header is null && !IsUnreadable("procedure"))
        {
            diagnostics.Add(
                Codes.Missing,
                top,
                "the procedure has no name",
                "start the file with a line such as: procedure DayAhead" + (zoneLine is null ? ", and then: zone Europe/Brussels" : "")
            );
        }
        else if (zoneLine is null && !IsUnreadable("zone"))
        {
            diagnostics.Add(Codes.Missing, top, "the procedure has no time zone", "add a line such as: zone Europe/Brussels");
        }

        if (valid is { Dates.IsEmpty: true })
        {
            diagnostics.Add(Codes.BadValue, valid.Until!.Span, "the last day is before the first", "swap the dates");
            valid = null;
        }

        DateTimeZone? zone = zoneLine is null ? null : ZoneBinder.Find(zoneLine.Id, errors, diagnostics);
        isUsable = header is not null && zone is not null && !IsUnreadable("day");
        return new Procedure(zone ?? DateTimeZone.Utc)
        {
            Name = header?.Name.Text ?? "",
            OwnTitle = header?.Title?.Value,
            Origin = new Origin(tree.Source.Locate(top.Start), top),
            Day = day?.Day ?? 0,
            IsOnBusinessDay = day?.IsBusinessDay ?? false,
            RunsOnBusinessDays = Single<RunsStatement>("runs on business days") is not null,
            ValidFrom = valid?.From?.Date,
            ValidUntil = valid?.Until?.Date,
            Sources = tree.Statements.OfType<SourceStatement>().Select(source => source.Text.Value).ToValueList(),
            Assumptions = Assumptions(tree),
        };
    }

    private static IReadOnlyList<Assumption> Assumptions(SyntaxTree tree) =>
        tree
            .AllStatements.Where(statement => statement.Assumed is not null)
            .Select(statement => new Assumption(
                tree.Source[statement.Span],
                statement.Assumed!.Reason,
                tree.Source.Locate(statement.Span.Start)
            ))
            .ToValueList();
}
