using System.Collections.Concurrent;
using System.Text;

namespace CogFirmware.Bench.Tests;

/// <summary>cog, System.IO.Ports and a real pseudo-terminal, with the firmware at the other end.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class SerialPortTests
{
    private const string Module = "COG12864C378";

    [TestMethod]
    public void DroppedBytesAndNoiseChangeNoResult()
    {
        using var lot = new TestLot(500, Module);
        using var bench = new BoardOnPty();
        var dice = new Random(3);
        int spoilt = 0;
        byte[] Spoil(byte[] bytes)
        {
            int at = dice.Next(bytes.Length);
            int harm = dice.Next(24);
            spoilt += harm < 3 ? 1 : 0;
            return harm switch
            {
                0 => [.. bytes[..at], .. bytes[(at + 1)..]],
                1 => [.. bytes[..at], (byte)(bytes[at] ^ (1 << dice.Next(8))), .. bytes[(at + 1)..]],
                2 => [.. bytes[..at], 0xFF, 0, .. "\npass\n"u8, .. bytes[at..]],
                _ => bytes,
            };
        }

        // The first failing verdict is changed to a pass on its way to the PC.
        int failsSent = 0;
        byte[] ForgeOrSpoil(byte[] bytes)
        {
            if (Has(bytes, "verdict=fail"))
            {
                failsSent++;
                if (failsSent == 1)
                {
                    return Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(bytes).Replace("verdict=fail", "verdict=pass"));
                }
            }

            return Spoil(bytes);
        }

        bench.Inbound = Spoil;
        bench.Outbound = ForgeOrSpoil;
        Run(lot, bench, $"A\n{TestLot.AllGood}B\n\n\nmajor\n\nq\n").Succeeded();
        Assert.AreEqual(
            "1 A pass false, 2 B fail columns-a false",
            lot.Units("number", "serial", "verdict", "failedOn", "simulated"));
        Assert.IsGreaterThan(3, spoilt);
        Assert.IsGreaterThan(1, failsSent);
        Assert.AreEqual(Module, bench.Board.Station.MountedPanel.Panel.Name);
        lot.Auto().Refused("never mixed");
    }

    // The cable goes as the verdict is on its way, as it is asked for, and just after it is stored.
    [TestMethod]
    [DataRow(false, "held=1", "1 A error, 1 A fail")]
    [DataRow(false, "verdict=fail", "1 A error, 1 A fail")]
    [DataRow(true, "saved 1", "1 A fail")]
    public void APulledCableLosesNoFinishedUnitAndStoresNoneTwice(bool inbound, string cue, string records)
    {
        using var lot = new TestLot(500, Module);
        using var other = new TestLot(500, Module);
        using var bench = new BoardOnPty();
        Once(bench, inbound, cue, bench.PullCable);
        Run(lot, bench, "A\nmajor\n").Refused("has gone", "No finished unit is lost");

        bench.Do(bench.PlugCableIn);
        Run(other, bench, "q\n").Refused("unsaved unit of another lot");
        Run(lot, bench, "q\n").Succeeded();
        Assert.AreEqual(records, lot.Units("number", "serial", "verdict"));
    }

    [TestMethod]
    public void ABoardResetInMidUnitIsAnErrorAndTheRunGoesOn()
    {
        using var lot = new TestLot(500, Module);
        using var bench = new BoardOnPty();
        Once(bench, inbound: true, "step=all-off", bench.Reset);
        Assert.Contains("the board was reset", Run(lot, bench, $"A\n\n\nA\n{TestLot.AllGood}q\n").Succeeded().Error);
        Assert.AreEqual("1 A error The board was reset., 1 A pass", lot.Units("number", "serial", "verdict", "why"));
        Assert.AreEqual(Module, bench.Board.Station.MountedPanel.Panel.Name);
    }

    [TestMethod]
    public void TheBoardsKeyWorksWhileThePcRecords()
    {
        using var lot = new TestLot(500, Module);
        using var bench = new BoardOnPty();
        using var typed = new BlockingCollection<string>();
        Task<Outcome> run = Start(lot, bench, typed);

        // One press starts the unit, and one passes each step.
        for (int press = 0; press < 1 + TestLot.AllGood.Length; press++)
        {
            bench.Do(() => bench.Board.Tap());
        }

        WaitFor(() => lot.Units("verdict") != "");
        typed.CompleteAdding();
        run.WaitAsync(TimeSpan.FromMinutes(1)).Result.Succeeded();
        Assert.AreEqual("1 pass", lot.Units("number", "verdict"));
    }

    [TestMethod]
    public void ThePressOfAKeyAddsNoUnitToAFinishedLot()
    {
        using var lot = new TestLot(2, Module);
        using var bench = new BoardOnPty();
        using var typed = new BlockingCollection<string>();
        Run(lot, bench, $"\n{TestLot.AllGood}\n{TestLot.AllGood}\n").Succeeded();
        Task<Outcome> run = Start(lot, bench, typed);
        bench.Do(() => bench.Board.Tap());
        run.WaitAsync(TimeSpan.FromMinutes(1)).Result.Succeeded();
        typed.CompleteAdding();
        Assert.AreEqual("1, 2", lot.Units("number"));
        Assert.IsTrue(bench.Board.Station.Inspection is { HasUnit: false, ResultLog.HeldNumber: 0 });
    }

    [TestMethod]
    public void APortWithNoBoardIsGivenUpOn()
    {
        using var bench = new BoardOnPty { Outbound = _ => "ets Jul 29 2019 12:21:46\r\n"u8.ToArray() };
        using var line = new UartLine(new SerialBytePort(bench.Port));
        var client = new BoardClient(line) { Patience = TimeSpan.FromSeconds(1) };
        LinkException error = Assert.ThrowsExactly<LinkException>(() => client.Ask("info"));
        Assert.Contains("No board answers", error.Message);
    }

    private static Outcome Run(TestLot lot, BoardOnPty bench, string input) =>
        Cog.Typing(input, "lot", "run", lot.Path, "--port", bench.Port);

    private static Task<Outcome> Start(TestLot lot, BoardOnPty bench, BlockingCollection<string> typed)
    {
        Task<Outcome> run = Task.Factory.StartNew(
            () => Cog.Reading(new Typist(typed), "lot", "run", lot.Path, "--port", bench.Port),
            TaskCreationOptions.LongRunning);
        WaitFor(() => bench.Board.Station.Inspection.ResultLog.Token is not null);
        return run;
    }

    private static void WaitFor(Func<bool> condition) => Assert.IsTrue(SpinWait.SpinUntil(condition, TimeSpan.FromMinutes(1)));

    private static bool Has(byte[] bytes, string text) => Encoding.Latin1.GetString(bytes).Contains(text);

    /// <summary>The first time that the cue is on the wire, it is lost and the mishap happens.</summary>
    private static void Once(BoardOnPty bench, bool inbound, string cue, Action mishap)
    {
        bool happened = false;
        byte[] Watch(byte[] bytes)
        {
            if (happened || !Has(bytes, cue))
            {
                return bytes;
            }

            happened = true;
            mishap();
            return [];
        }

        bench.Inbound = inbound ? Watch : bench.Inbound;
        bench.Outbound = inbound ? bench.Outbound : Watch;
    }

    private sealed class Typist(BlockingCollection<string> lines) : TextReader
    {
        public override string ReadLine() => lines.TryTake(out string line, Timeout.Infinite) ? line : null;
    }
}
