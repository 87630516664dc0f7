namespace Timings.Reports;

internal static class BasisMarks
{
    public const string Key = "* is assumed, and ~ is worked out from an assumed value. Other clock times rest on no assumption.";

    /// <summary>The time, with the sign that <see cref="Key"/> explains.</summary>
    public static string Marked(this string time, Basis basis) =>
        basis switch
        {
            Basis.Assumed when time.Length > 0 => time + "*",
            Basis.Derived when time.Length > 0 => time + "~",
            _ => time,
        };
}
