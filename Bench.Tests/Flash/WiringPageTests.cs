extern alias flash;

using CogFirmware.Display;
using flash::CogFirmware.Boards;

namespace CogFirmware.Bench.Tests.Flash;

/// <summary>Holds the tables of docs/wiring.md to the boards' profiles, and says what to write for a new board.</summary>
[TestClass]
public class WiringPageTests
{
    private const string Page = "docs/wiring.md";

    [TestMethod]
    [DataRow("With SPI or I2C", BusKind.Spi)]
    [DataRow("With SPI or I2C", BusKind.I2c)]
    [DataRow("With a parallel bus", BusKind.Parallel6800)]
    [DataRow("With a parallel bus", BusKind.Parallel8080)]
    public void ThePageHasEveryBoardsUsualPins(string heading, BusKind bus)
    {
        string[][] table = TableUnder(heading);
        var toDo = new List<string>();
        foreach (BoardProfile board in FlashBoard.All.Values.Select(entry => entry.Profile))
        {
            if (!board.HasBus(bus))
            {
                Assert.DoesNotContain(board.Name, table[0], $"In {Page}, take the column {board.Name} out of '{heading}'.");
                continue;
            }

            Pinout pinout = new Setup(board, Panel.Cog12832Tm550, bus).ToPinout();
            string NameOf(int pin) => pin == Pinout.None ? "none" : board.Names.OnHeader(pin) ?? board.Names.OnChip(pin);
            toDo.AddRange(
                from signal in Enum.GetValues<Signal>()
                where pinout.Uses(signal)
                select Correction(table, Signals.NameOf(signal), board.Name, NameOf(pinout[signal])));
        }

        AssertNothingToDo(heading, toDo);
    }

    [TestMethod]
    public void ThePageHasEveryEsp32sLimits()
    {
        const string Heading = "Other pins";
        string[][] table = TableUnder(Heading);
        var toDo = new List<string>();
        foreach (BoardProfile board in FlashBoard.All.Values.Where(entry => entry.IsEsp32).Select(entry => entry.Profile))
        {
            int[] pins = [.. Enumerable.Range(0, board.PinCount).Where(pin => !PinGroup.Lists(board.Missing, $"{pin}"))];
            void Compare(string row, Func<int, bool> holds) =>
                toDo.Add(Correction(table, row, board.Name, InRanges([.. pins.Where(holds)])));
            Compare("Exist", pin => true);
            Compare("In use, for flash memory or USB", pin => PinGroup.RemarkOn($"{pin}", board.Taken) != null);
            Compare("Only inputs", pin => PinGroup.Lists(board.InputOnly, $"{pin}"));
            Compare("Need care: strapping, PSRAM or COM1", pin => board.RiskOf(pin) != null);
        }

        AssertNothingToDo(Heading, toDo);
    }

    /// <returns>What to write in the table, or null if the cell is right.</returns>
    private static string Correction(string[][] table, string row, string board, string wanted)
    {
        int column = Array.IndexOf(table[0], board);
        string cell = table.FirstOrDefault(cells => cells[0] == row)?.ElementAtOrDefault(column);
        return cell == wanted ? null : $"In the {(column < 0 ? "new " : "")}column {board}, row '{row}', write: {wanted}";
    }

    private static void AssertNothingToDo(string heading, List<string> toDo)
    {
        string[] corrections = [.. toDo.OfType<string>()];
        Assert.IsEmpty(
            corrections,
            $"In {Page}, make the table under '{heading}' agree with KnownBoards.cs.\n{string.Join('\n', corrections)}");
    }

    /// <summary>Writes rising numbers as the page does: "1, 3, 4, 6 to 11".</summary>
    private static string InRanges(int[] pins)
    {
        // Numbers that follow each other are all equally far from their places in the list.
        IEnumerable<string> ranges = pins.Index()
            .GroupBy(pin => pin.Item - pin.Index, pin => pin.Item)
            .Select(run => run.Count() > 2 ? $"{run.First()} to {run.Last()}" : string.Join(", ", run));
        return pins.Length == 0 ? "none" : string.Join(", ", ranges);
    }

    private static string[][] TableUnder(string heading) =>
    [
        .. File.ReadLines(Checkout.PathOf(Page))
            .SkipWhile(line => line != "### " + heading)
            .SkipWhile(line => !line.StartsWith('|'))
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries)),
    ];
}
