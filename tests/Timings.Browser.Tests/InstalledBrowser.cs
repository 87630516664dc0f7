namespace Timings.Browser.Tests;

/// <summary>Finds a browser that is installed. The site's tests do the same in src/Timings.Web/test/site.ts.</summary>
internal static class InstalledBrowser
{
    public const string Missing = "No browser was found. Install Chromium, Chrome or Edge, or name one in CHROME_BIN.";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];
    private static readonly string[] WindowsFolders = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"];
    private static readonly string[] WindowsPrograms = [@"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe"];
    private static readonly string[] MacApplications = ["Google Chrome", "Chromium", "Microsoft Edge"];

    /// <summary>The installers of Windows and macOS put no browser on PATH, so their usual folders are searched after it.</summary>
    public static string? Find(Func<string, string?> variable, Func<string, bool> exists)
    {
        if (variable("CHROME_BIN") is { Length: > 0 } named)
        {
            return named;
        }

        string[] places =
        [
            .. (variable("PATH") ?? "").Split(Path.PathSeparator).SelectMany(folder => Names.Select(name => Path.Combine(folder, name))),
            .. WindowsPrograms.SelectMany(program => WindowsFolders.Select(variable).OfType<string>().Select(root => $@"{root}\{program}")),
            .. MacApplications.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}"),
        ];
        return Array.Find(places, place => exists(place));
    }
}
