using Timings.LanguageServer.Protocol;

namespace Timings.LanguageServer.Tests;

/// <summary>The manual's example of incidents, with a cursor in it.</summary>
internal static class AuctionSpec
{
    public static string Text { get; } = File.ReadAllText(Repository.PathOf("examples/auction.timing")).ReplaceLineEndings("\n");

    /// <summary>The example and any further lines, with the cursor where the first such words have their ¦.</summary>
    public static Cursor At(string marked, string more = "")
    {
        string text = Text + more;
        int start = text.IndexOf(marked.Replace("¦", "", StringComparison.Ordinal), StringComparison.Ordinal);
        Assert.True(start >= 0, $"The spec lacks {marked}");
        return new Cursor(Cursor.Analyse(text), start + marked.IndexOf('¦', StringComparison.Ordinal));
    }

    public static string LineAt(this Analysis analysis, Position position) =>
        analysis.Source[analysis.Source.Line(position.Line + 1)].Trim();
}
