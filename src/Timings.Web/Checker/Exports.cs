using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Timings.Reports.Html;

namespace Timings.Web;

/// <summary>What the worker calls. Every question brings its text, so no answer can be about another.</summary>
internal static partial class Exports
{
    private static readonly LastAnalysis Edited = new();
    private static readonly LastAnalysis Opened = new();

    [JSExport]
    public static string Check(string name, string text) =>
        Json(() => Verdicts.Of(Edited.Of(name, text).Compilation), Answers.Default.Verdict);

    /// <summary>The verdict on every path, where <see cref="Check"/> has left some.</summary>
    [JSExport]
    public static string Prove(string name, string text) =>
        Json(() => Verdicts.Of(Edited.Whole(name, text).Compilation), Answers.Default.Verdict);

    [JSExport]
    public static string Ticks(string name, string text, string date) =>
        Guarded(() =>
        {
            var chosen = new ChosenView(Edited.Whole(name, text).Compilation, date, "");
            return TickModel.Of(chosen.View, chosen.Compilation).ToJsonString();
        });

    /// <summary>The verdict again, with the help that it takes further checks to find.</summary>
    [JSExport]
    public static string Advise(string name, string text) => Json(() => Verdicts.Of(WithRemedies(name, text)), Answers.Default.Verdict);

    [JSExport]
    public static string Annotate(string name, string text) =>
        Json(() => Editing.Annotate(Edited.Of(name, text)), Answers.Default.Annotations);

    [JSExport]
    public static string Complete(string name, string text, int offset) =>
        Json(() => Editing.Complete(Edited.Of(name, text), offset), Answers.Default.OfferArray);

    [JSExport]
    public static string Hover(string name, string text, int offset) =>
        Json(() => Editing.Hover(Edited.Of(name, text), offset)!, Answers.Default.Tip);

    [JSExport]
    public static string Format(string name, string text) => Guarded(() => Editing.Format(Edited.Of(name, text).Compilation));

    [JSExport]
    public static string Draw(string name, string text, string scenario, string date, string region, bool isPartial)
    {
        Compilation Compiled() => (isPartial ? Edited.Of(name, text) : Edited.Whole(name, text)).Compilation;
        return Json(() => Drawings.Of(new ChosenView(Compiled(), date, region), scenario), Answers.Default.Drawing);
    }

    [JSExport]
    public static byte[] Report(string name, string text, string date, string region) =>
        Guarded(() => Drawings.Report(new ChosenView(WithRemedies(name, text), date, region)));

    [JSExport]
    public static string Compare(string name, string text, string opened, string date, string region) =>
        Json(
            () =>
                EditEffects.Of(Opened.Whole(name, opened).Compilation, new ChosenView(Edited.Whole(name, text).Compilation, date, region)),
            Answers.Default.Effects
        );

    [JSExport]
    public static string Decode(string name, byte[] bytes) => Json(() => Files.Decode(name, bytes), Answers.Default.OpenedFile);

    [JSExport]
    public static byte[] Encode(string text, int codePage, bool hasMark) =>
        Guarded(() => Files.Encode(text, new FileEncoding(codePage, hasMark)));

    [JSExport]
    public static string ReadRows(string name, byte[] bytes, string sheet, string zone, string[] roles) =>
        Json(() => TableImport.Read(name, bytes, sheet, zone, roles), Answers.Default.ReadRows);

    [JSExport]
    public static string[] ShippedNames() => Files.ShippedNames();

    [JSExport]
    public static string Shipped(string name) => Json(() => Files.Shipped(name), Answers.Default.OpenedFile);

    private static Compilation WithRemedies(string name, string text) => Compilation.Of(LastAnalysis.DocumentOf(name, text).Source());

    private static string Json<T>(Func<T> answer, JsonTypeInfo<T> type) => Guarded(() => JsonSerializer.Serialize(answer(), type));

    /// <summary>The page shows an exception's message, so one that is not meant for the user must say whose fault it is.</summary>
    private static T Guarded<T>(Func<T> answer)
    {
        try
        {
            return answer();
        }
        catch (Exception failure) when (failure is not RefusalException)
        {
            throw new RefusalException(
                $"Timings itself failed ({failure.GetType().Name}: {failure.Message}). Please report it, with this spec."
            );
        }
    }
}
