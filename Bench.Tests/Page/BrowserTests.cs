using PuppeteerSharp;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class BrowserTests
{
    private const string Markup = "<img src=x onerror=alert(1)>\"";

    [TestMethod]
    public async Task ALotIsMadeAndAUnitPassedByKeyboardAndScannerAlone()
    {
        using var folder = new Cog();
        using var station = new TestStation(folder);
        await using Chromium browser = await Chromium.Open(station.Address);
        await browser.Shows("main", "no lots yet");
        await browser.AssertUsable();
        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.Shows("#create");
        await browser.Scan("tray");
        await browser.Scan("500");
        await browser.Shows(".plan", "80 units to inspect");
        await browser.AssertUsable();
        while (await browser.Page.EvaluateExpressionAsync<string>("document.activeElement.id") != "create")
        {
            await browser.Page.Keyboard.PressAsync("Tab");
        }

        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.Shows("#serial");
        await browser.Scan("SN-1");
        await Looks(browser, station, "all-on");
        await browser.AssertUsable();

        // The key stays down: its first press passes one step, and its repeats pass none.
        await browser.Page.Keyboard.DownAsync("Enter");
        await Looks(browser, station, "all-off");
        await browser.Page.Keyboard.DownAsync("Enter");
        await browser.Page.Keyboard.UpAsync("Enter");
        await browser.Page.ReloadAsync();
        await Looks(browser, station, "all-off");

        await station.PassSteps();
        await browser.Shows("#code");
        await browser.AssertUsable();
        await browser.Scan(station.CodeOnGlass());
        await browser.Shows(".verdict", "You may unplug it");
        await browser.Shows(".word", "PASS");
        await browser.AssertUsable();
        await browser.Click("#language");
        await browser.Shows(".verdict", "可以拔下");
        await Seen(browser, station);
        await browser.Scan("sn-1");
        await browser.Shows("dialog", "已作为 1 号样品判定过");
    }

    [TestMethod]
    public async Task ADefectIsPointedAtAndReportedWithUsersTextAsText()
    {
        using var lot = new TestLot(5, more: ["--name", Markup, "--supplier", Markup]);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.PassUnit("A-1");
        await using Chromium browser = await Chromium.Open(station.Address);
        await browser.Shows("#serial");
        await Seen(browser, station);
        await browser.Scan(Markup);
        await Looks(browser, station, "all-on");
        await browser.Page.Keyboard.PressAsync("f");
        await browser.Click("[name=kind][value=open]");
        await browser.Until("document.querySelector('canvas').style.width");
        BoundingBox box = await (await browser.Page.QuerySelectorAsync("canvas")).BoundingBoxAsync();
        await browser.Page.Mouse.ClickAsync(box.X + (box.Width * 37.5m / 128), box.Y + 10);
        await browser.AssertUsable();
        await browser.Page.Keyboard.PressAsync("m");
        await browser.Shows("#confirm");
        await browser.AssertUsable();
        await Seen(browser, station);
        await browser.Page.Keyboard.PressAsync("y");
        await browser.Shows(".word", "REJECT");
        await browser.Shows(".last-unit", "Missing line, column 37: major defect");
        await browser.AssertUsable();

        Task<FileChooser> choosing = browser.Page.WaitForFileChooserAsync(new WaitForOptions { Timeout = 0 });
        await browser.Click("#photo");
        await (await choosing).AcceptAsync(Checkout.PathOf("docs/demo.png"));
        await browser.Shows("#photo", "has 1");
        await browser.Click("[href='#units']");
        await browser.Click("#unit-2");
        await browser.Shows("dialog h2", Markup);
        await browser.Until("document.querySelector('dialog img').naturalWidth > 0");
        await browser.AssertUsable();
        await browser.Page.Keyboard.PressAsync("Escape");
        await browser.Click("[href='#trends']");
        await browser.Shows(".halves", "50.0% (1/2)");
        await browser.AssertUsable();

        await browser.Page.GoToAsync($"{station.Address}report?lot={Path.GetFileName(lot.Path)}");
        await browser.Shows("body", Markup);
        Assert.AreEqual(1, await browser.Page.EvaluateExpressionAsync<int>("document.styleSheets.length"));
        Assert.IsEmpty(browser.Errors);
    }

    [TestMethod]
    public async Task AScanInAStepPressesNoKey()
    {
        using var lot = new TestLot(5);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("scan", new { text = "A-1" });
        await using Chromium browser = await Chromium.Open(station.Address);
        await Looks(browser, station, "all-on");

        // The keys are sent from inside the page, because a busy PC could put a pause between real ones.
        await browser.Page.EvaluateExpressionAsync("""
            [...'FW-2F', 'Enter', 'Enter']
                .map(key => new KeyboardEvent('keydown', { key }))
                .forEach(event => document.activeElement.dispatchEvent(event))
            """);
        await browser.Shows("#toast", "That was a scan");
        Assert.IsNull(await station.Try("pass"), "the step must still wait for its answer");
    }

    [TestMethod]
    public async Task AScanJustAfterTheCodeIsKeptWholeAndStartsNothing()
    {
        using var lot = new TestLot(5);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        await station.Do("scan", new { text = "A-1" });
        await station.PassSteps();
        await using Chromium browser = await Chromium.Open(station.Address);
        await browser.Shows("#code");
        await browser.Scan(station.CodeOnGlass());
        await browser.Scan("HJ2648-0002");
        await browser.Shows("#toast", "Change the panel");
        await browser.Until("document.querySelector('#serial').value === 'HJ2648-0002'");
        await Seen(browser, station);
        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.Shows(".step-head", "Unit 2 · HJ2648-0002");
    }

    /// <summary>Waits until the browser shows the step, and then lets the time pass that a look takes.</summary>
    private static async Task Looks(Chromium browser, TestStation station, string step)
    {
        await station.Until(() => station.Step == step);
        await browser.Shows($"#stage[data-screen=step][data-showing='{station.State["showing"]}']");
        await Seen(browser, station);
    }

    // The page itself must say that it has shown the screen.
    private static async Task Seen(Chromium browser, TestStation station)
    {
        await station.Until(() => true);
        await browser.Until($"document.querySelector('#view').dataset.seen === '{station.State["showing"]}'");
        station.LetPass(700);
    }
}
