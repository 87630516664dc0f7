namespace Timings.Browser.Tests;

/// <summary>One installed headless browser for all tests. None is ever downloaded.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IBrowser? browser;

    public async Task InitializeAsync()
    {
        if (InstalledBrowser.Find(Environment.GetEnvironmentVariable, File.Exists) is { } path)
        {
            // Chromium refuses to start as root with its sandbox on.
            string[] sandbox = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
            browser = await Puppeteer.LaunchAsync(
                new LaunchOptions
                {
                    ExecutablePath = path,
                    Headless = true,
                    Timeout = 120_000,
                    Args =
                    [
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        .. sandbox,
                    ],
                }
            );
        }
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }
    }

    /// <summary>A new tab at a laptop's size. Without a browser the test is skipped, or fails under <c>CI=true</c>.</summary>
    internal async Task<Tab> NewTab()
    {
        Assert.False(
            browser is null && string.Equals(Environment.GetEnvironmentVariable("CI"), "true", StringComparison.OrdinalIgnoreCase),
            InstalledBrowser.Missing
        );
        Skip.If(browser is null, InstalledBrowser.Missing);
        var tab = new Tab(await browser.NewPageAsync());
        await tab.Resize(1366);
        return tab;
    }

    /// <summary>The report of a spec's file, as the tool writes it.</summary>
    internal async Task<Tab> Report(string path, params string[] options)
    {
        Tab tab = await NewTab();
        await tab.OpenReport(path, options);
        return tab;
    }

    /// <summary>The report of a spec that starts with <see cref="Spec.Header"/>.</summary>
    internal async Task<Tab> ReportOf(string body, params string[] options)
    {
        using var folder = new TempFolder();
        return await Report(folder.Write("test.timing", Spec.Header + body), options);
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
