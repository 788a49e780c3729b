using CogFirmware.Boards;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>The firmware words its own faults. If one is reworded, these tests find that it has lost its code.</summary>
[TestClass]
public class CauseTests
{
    private const string WithEveryBus = "COG12832TM550";
    private const string WithRom = "HJ12864-COG-7";
    private const byte DisplayOff = 0xAE;
    private const byte DisplayOn = 0xAF;
    private const byte NoOperation = 0xE3;

    [TestMethod]
    public void AFaultOfThePanelHasItsCode()
    {
        Assert.AreEqual("no-acknowledge 0x3C", Provoke(BusKind.I2c, board => board.Module.I2cAddress = 0));
        Assert.AreEqual("parallel-silent", Provoke(BusKind.Parallel8080, board => board.Module.StuckLow = 0xFF));
        Assert.AreEqual("stuck-low 1, stuck-low 3", Provoke(BusKind.Parallel8080, board => board.Module.StuckLow = 0b1010));
        Assert.AreEqual("stuck-high 2", Provoke(BusKind.Parallel6800, board => board.Module.StuckHigh = 0b100));
        Assert.MatchesRegex(
            "^bad-ram 3 70 .. ..$", Provoke(BusKind.Parallel8080, board => SimulatedFault.BadRam(1).Apply(board.Module)));
        Assert.AreEqual("no-font-rom", Provoke(BusKind.Spi, board => board.Module.Rom.Contents = null, WithRom));
        Assert.AreEqual("bad-status", Provoke(BusKind.Parallel8080, board => board.Module.Listener = new Tap(IgnoreDisplayOff)));
    }

    [TestMethod]
    public void AFaultOfTheBoardHasItsCode()
    {
        Assert.AreEqual("stopped", Provoke(BusKind.Spi, _ => { }));
        Assert.AreEqual(
            "rom-not-wired", Provoke(BusKind.Spi, board => board.Fixture.Pinout[Signal.RomCs] = Pinout.None, WithRom));

        // The runtime's own words follow these two. They differ from board to board, so they can have no code.
        Assert.StartsWith(
            "cannot-open SPI bus 1 with CS on pin 3", Provoke(BusKind.Spi, board => board.Fixture.Pins[3].IsReserved = true));
        Assert.StartsWith(
            "transfer-failed SPI bus 1", Provoke(BusKind.Spi, board => board.Module.Listener = new Tap(FailAtPowerUp)));
    }

    private static byte IgnoreDisplayOff(byte command) => command == DisplayOff ? NoOperation : command;

    private static byte FailAtPowerUp(byte command) => command == DisplayOn ? throw new IOException() : command;

    /// <returns>The causes of a unit that is inspected with this fault, and stopped if it gets to a step.</returns>
    private static string Provoke(BusKind bus, Action<SimulatedBoard> fault, string module = WithEveryBus)
    {
        var board = new SimulatedBoard(ModuleChoice.Read(module), bus, RomImage.Load(null));
        fault(board);
        using var line = new SimulatedLine(board);
        var client = new BoardClient(line);
        client.Ask("start");
        if (client.Ask("status")[Field.Step] is not null)
        {
            client.Ask("abort").OrThrow();
        }

        Cause[] causes = CauseSentences.Read(new BoardResult(client.Ask("result")).Why);
        return string.Join(", ", causes.Select(cause => string.Join(' ', [Cause.NameOf(cause.Code), .. cause.Values ?? []])));
    }

    /// <summary>Sees each command on its way to the controller, and may change it.</summary>
    private sealed class Tap(Func<byte, byte> change) : BusListener
    {
        public override void Bytes(bool isData, byte[] bytes, int offset, int count)
        {
            for (int at = offset; !isData && at < offset + count; at++)
            {
                bytes[at] = change(bytes[at]);
            }
        }

        public override void Reset(bool high)
        {
        }

        public override void EndTransfer()
        {
        }

        public override void RomRead(byte[] request, int offset, int requestLength, int bytesRead)
        {
        }
    }
}
