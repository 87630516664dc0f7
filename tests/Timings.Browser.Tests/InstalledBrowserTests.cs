namespace Timings.Browser.Tests;

public sealed class InstalledBrowserTests
{
    private readonly Dictionary<string, string> variables = new()
    {
        ["ProgramFiles"] = @"C:\Program Files",
        ["ProgramFiles(x86)"] = @"C:\Program Files (x86)",
    };

    [Theory]
    [InlineData(@"C:\Program Files\Google\Chrome\Application\chrome.exe")]
    [InlineData(@"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe")]
    [InlineData("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")]
    public void A_browser_is_found_where_the_images_of_GitHub_have_it(string installed) =>
        Assert.Equal(installed, InstalledBrowser.Find(variables.GetValueOrDefault, path => path == installed));

    [Fact]
    public void A_named_browser_comes_first_and_then_one_on_the_path()
    {
        variables["PATH"] = "tools";
        Assert.Equal(Path.Combine("tools", "chromium"), InstalledBrowser.Find(variables.GetValueOrDefault, _ => true));

        variables["CHROME_BIN"] = "mine";
        Assert.Equal("mine", InstalledBrowser.Find(variables.GetValueOrDefault, _ => true));
    }
}
