using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using PuppeteerSharp;

namespace CogFirmware.Bench.Tests;

/// <summary>A real browser with one tab of 1366x768. It keeps scripts' errors, and refusals by a policy.</summary>
internal sealed class Chromium(IBrowser browser, IPage page) : IAsyncDisposable
{
    private static readonly int PatienceMs = (int)TestStation.Patience.TotalMilliseconds;
    private static readonly string[] Programs = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    public IPage Page => page;

    public ConcurrentQueue<string> Errors { get; } = [];

    /// <summary>Skips the test if there is no browser, unless COG_NEEDS_BROWSER is set.</summary>
    /// <param name="address">The page to open.</param>
    /// <param name="arguments">More arguments for the browser, such as those of a fake camera.</param>
    public static async Task<Chromium> Open(Uri address, params string[] arguments)
    {
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        IBrowser browser = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Find(),
            Args = ["--disable-gpu", "--disable-quic", "--disable-component-update", "--accept-lang=en", .. asRoot, .. arguments],
            DefaultViewport = new ViewPortOptions { Width = 1366, Height = 768 },
            Timeout = PatienceMs,
            ProtocolTimeout = PatienceMs,
        });
        var chromium = new Chromium(browser, await browser.NewPageAsync());
        chromium.Watch();
        await chromium.Page.GoToAsync(address.ToString());
        return chromium;
    }

    /// <summary>Waits until an expression is true in the page.</summary>
    public async Task Until(string expression)
    {
        using var timeout = new CancellationTokenSource(PatienceMs);
        while (!await page.EvaluateExpressionAsync<bool>($"Boolean({expression})"))
        {
            if (timeout.IsCancellationRequested || !Errors.IsEmpty)
            {
                string text = await page.EvaluateExpressionAsync<string>("document.body.innerText");
                Assert.Fail($"This stayed false: {expression}\n{string.Join('\n', Errors)}\n{text}");
            }

            await Task.Delay(30);
        }
    }

    public Task Shows(string selector, string text = "") =>
        Until($"document.querySelector({Quoted(selector)})?.textContent.includes({Quoted(text)})");

    public async Task Click(string selector)
    {
        await Shows(selector);
        await page.ClickAsync(selector);
    }

    /// <summary>Types the text and Enter, as a scanner does.</summary>
    public async Task Scan(string text)
    {
        await page.Keyboard.TypeAsync(text);
        await page.Keyboard.PressAsync("Enter");
    }

    /// <summary>Checks the page with axe-core, and that the bench needs no scrolling.</summary>
    public async Task AssertUsable()
    {
        if (!await page.EvaluateExpressionAsync<bool>("'axe' in window"))
        {
            await page.EvaluateExpressionAsync(new BundledAxeScriptProvider().GetScript() + ";0");
        }

        string[] faults = await page.EvaluateExpressionAsync<string[]>("""
            axe.run({ preload: false }).then(found =>
                found.violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html} ${node.failureSummary}`)))
            """);
        Assert.AreEqual("", string.Join('\n', faults.Concat(Errors)));
        Assert.IsFalse(await page.EvaluateExpressionAsync<bool>("""
            [...document.querySelectorAll('html, main:has(#stage)')]
                .some(box => box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
            """), "The page scrolls.");
    }

    public ValueTask DisposeAsync() => browser.DisposeAsync();

    private static string Quoted(string text) => System.Text.Json.JsonSerializer.Serialize(text);

    private static string Find()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string found = Environment.GetEnvironmentVariable("COG_BROWSER")
            ?? Programs.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        if (found is null)
        {
            const string Why = "This test needs Chromium. Install it, or set COG_BROWSER to the path of Chrome or Edge.";
            Assert.IsNull(Environment.GetEnvironmentVariable("COG_NEEDS_BROWSER"), Why);
            Assert.Inconclusive(Why);
        }

        return found;
    }

    private void Watch()
    {
        page.DefaultTimeout = PatienceMs;
        page.PageError += (_, error) => Errors.Enqueue(error.Message);
        page.Console += (_, line) =>
        {
            if (line.Message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                Errors.Enqueue(line.Message.Text);
            }
        };
    }
}
