using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

/// <summary>Each fault goes through the real firmware and protocol, with the automatic operator at the glass.</summary>
[TestClass]
public class FaultCoverageTests
{
    public static IEnumerable<string> Modules => Panel.All().Select(panel => panel.Name);

    [TestMethod]
    [DynamicData(nameof(Modules))]
    public void EveryBadLineAndAnyStuckDotFailsAndAGoodPanelPasses(string name)
    {
        using var lot = new TestLot(2, name);
        var quiet = new Terminal(TextReader.Null, TextWriter.Null, TextWriter.Null);
        Lot empty = new LotReader(lot.Path).Lot;
        Panel panel = empty.Module.Panel;
        var board = new SimulatedBoard(empty.Module, BusKind.Spi, RomImage.Load(null));
        using var line = new SimulatedLine(board);
        var client = new BoardClient(line);
        var eye = new AutoOperator(empty, board, new ExpectedPictures(empty.Module, RomImage.Load(null)), quiet);

        string Inspect(string fault)
        {
            client.Ask("off").OrThrow();
            SimulatedFault[] faults = fault is null ? [] : [FaultOption.Read("1:" + fault, panel, BusKind.Spi, 1)];
            new SimulatedLot(board, panel, faults).PlugIn(1);
            client.Ask("start").OrThrow();
            for (Reply status = client.Ask("status"); status["step"] is not null;)
            {
                status = client.Ask(eye.Judge(BoardStatus.From(status), null).Command).OrThrow();
            }

            Assert.AreEqual("", board.Module.Rules.ToString());
            Reply result = client.Ask("result");
            return $"{result["verdict"]} {result["class"]} {result["on"]} {result["line"]}".Trim();
        }

        Assert.AreEqual("pass", Inspect(null));
        foreach ((string kind, int count) in new[] { ("column", panel.Width), ("row", panel.Height) })
        {
            for (int n = 0; n < count; n++)
            {
                Assert.AreEqual($"fail major all-on {kind}-{n}", Inspect($"open-{kind}={n}"));
            }

            // The first phase has the even lines dark, so the odd one of the pair is seen to be wrong.
            for (int n = 0; n + 1 < count; n++)
            {
                Assert.AreEqual($"fail major {kind}s-a {kind}-{n | 1}", Inspect($"short-{kind}s={n}"));
            }
        }

        for (int n = 0; n + 2 < panel.Height; n++)
        {
            Assert.AreEqual($"fail major stripes-a row-{n | 2}", Inspect($"short-pads={n}"));
        }

        var dice = new Random(5);
        var randomDots = Enumerable.Range(0, 10).Select(_ => (dice.Next(panel.Width), dice.Next(panel.Height)));
        (int, int)[] corners = [(0, 0), (panel.Width - 1, panel.Height - 1)];
        foreach ((int x, int y) in randomDots.Concat(corners))
        {
            Assert.AreEqual("fail minor all-on", Inspect($"stuck-off={x},{y}"));
            Assert.AreEqual("fail minor all-off", Inspect($"stuck-on={x},{y}"));
        }

        Assert.AreEqual("fail major all-on", Inspect("dead"));
        Assert.AreEqual("pass", Inspect(null));
    }
}
