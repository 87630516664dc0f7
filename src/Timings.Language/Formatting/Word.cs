namespace Timings.Language.Formatting;

/// <summary>A keyword, symbol or value as it is to be written.</summary>
internal readonly record struct Word(string Text, Glue Glue = Glue.None)
{
    public static readonly Word Bar = new("|");

    public static string Join(IEnumerable<Word> words)
    {
        var text = new System.Text.StringBuilder();
        bool isGlued = true;
        foreach (Word word in words)
        {
            text.Append(isGlued || (word.Glue & Glue.Left) != 0 ? "" : " ").Append(word.Text);
            isGlued = (word.Glue & Glue.Right) != 0;
        }

        return text.ToString();
    }
}
