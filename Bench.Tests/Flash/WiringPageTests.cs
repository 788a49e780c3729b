extern alias flash;

using CogFirmware.Display;
using flash::CogFirmware.Boards;

namespace CogFirmware.Bench.Tests.Flash;

/// <summary>Holds the tables of docs/wiring.md to the boards' profiles.</summary>
[TestClass]
public class WiringPageTests
{
    [TestMethod]
    [DataRow("With SPI or I2C", BusKind.Spi)]
    [DataRow("With SPI or I2C", BusKind.I2c)]
    [DataRow("With a parallel bus", BusKind.Parallel6800)]
    [DataRow("With a parallel bus", BusKind.Parallel8080)]
    public void ThePageHasEveryBoardsUsualPins(string heading, BusKind bus)
    {
        string[][] table = TableUnder(heading);
        foreach (BoardProfile board in FlashBoard.All.Values.Select(entry => entry.Profile))
        {
            int column = Array.IndexOf(table[0], board.Name);
            Assert.AreEqual(board.HasBus(bus), column > 0, board.Name);
            Pinout pinout = new Setup(board, Panel.Cog12832Tm550, bus).ToPinout();
            foreach (Signal signal in Enum.GetValues<Signal>().Where(signal => column > 0 && pinout.Uses(signal)))
            {
                int pin = pinout[signal];
                string name = pin == Pinout.None ? "none" : board.Names.OnHeader(pin) ?? board.Names.OnChip(pin);
                string[] row = table.Single(cells => cells[0] == Signals.NameOf(signal));
                Assert.AreEqual(name, row[column], $"{signal} on the {board.Name}");
            }
        }
    }

    [TestMethod]
    public void ThePageHasEveryEsp32sLimits()
    {
        string[][] table = TableUnder("Other pins");
        foreach (BoardProfile board in FlashBoard.All.Values.Where(entry => entry.IsEsp32).Select(entry => entry.Profile))
        {
            int column = Array.IndexOf(table[0], board.Name);
            int[] pins = [.. Enumerable.Range(0, board.PinCount).Where(pin => !PinGroup.Lists(board.Missing, $"{pin}"))];
            void Agrees(string limit, Func<int, bool> holds) => Assert.AreEqual(
                string.Join(' ', pins.Where(holds)),
                string.Join(' ', Expand(table.Single(row => row[0].StartsWith(limit, StringComparison.Ordinal))[column])),
                $"{limit} on the {board.Name}");
            Agrees("Exist", pin => true);
            Agrees("In use", pin => PinGroup.RemarkOn($"{pin}", board.Taken) != null);
            Agrees("Only inputs", pin => PinGroup.Lists(board.InputOnly, $"{pin}"));
            Agrees("Need care", pin => board.RiskOf(pin) != null);
        }
    }

    private static IEnumerable<int> Expand(string cell) => cell.Split(", ").Where(part => part != "none").SelectMany(part =>
    {
        int[] ends = [.. part.Split(" to ").Select(int.Parse)];
        return Enumerable.Range(ends[0], ends[^1] - ends[0] + 1);
    });

    private static string[][] TableUnder(string heading) =>
    [
        .. File.ReadLines(Checkout.PathOf("docs/wiring.md"))
            .SkipWhile(line => line != "### " + heading)
            .SkipWhile(line => !line.StartsWith('|'))
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries)),
    ];
}
