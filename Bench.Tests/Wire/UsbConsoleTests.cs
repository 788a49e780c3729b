using System.Reflection;
using System.Text;
using CogFirmware.Shared;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests.Wire;

/// <summary>The real station, behind the stand-in's debugger.</summary>
[TestClass]
public class UsbConsoleTests
{
    [TestMethod]
    [DataRow(921_600, 0)]
    [DataRow(115_200, 29)]
    [DataRow(460_800, 30)]
    [DataRow(921_600, 169)]
    public void TheConsoleIsFoundAtAnyRateAndPlace(int rate, int mailboxAt)
    {
        using StandInBoard board = new StandInBoard { BaudRate = rate, MailboxAt = mailboxAt }.WithStation();
        Assert.Contains("usb", Connect(board).Ask(BoardCommand.Info)[Field.Can].Split(','));
    }

    [TestMethod]
    public void ABoardWithNoConsoleThereIsToldFromNoBoard()
    {
        using StandInBoard older = new StandInBoard { MailboxAt = -1 }.WithStation();
        Assert.Contains("came with version 1.1.0", Assert.ThrowsExactly<NoConsoleException>(() => Connect(older)).Message);
        using var application = new StandInBoard();
        Assert.Contains("runs neither", Assert.ThrowsExactly<NoConsoleException>(() => Connect(application)).Message);
        using var silent = new StandInBoard { BaudRate = 9600 };
        Assert.StartsWith("No board answers on P", Assert.ThrowsExactly<LinkException>(() => Connect(silent)).Message);
    }

    [TestMethod]
    [DataRow(null, 15)]
    [DataRow("temperature 21.5 @12 ok", int.MaxValue)]
    public void EachRequestActsOnceWhateverIsLostOrPrinted(string chatter, int oneInPackets)
    {
        using StandInBoard board = new StandInBoard { Chatter = chatter }.WithStation();
        var client = new BoardClient(ConsolePort.Open(board)) { Patience = TimeSpan.FromMinutes(5) };
        board.LosingBytes(new Random(27), oneInPackets);
        for (int unit = 1; unit <= 20; unit++)
        {
            client.Ask("start").OrThrow();
            Assert.AreEqual(unit, client.Ask("abort").OrThrow().Number(Field.Errors));
            client.Ask("off").OrThrow();
        }

        Assert.IsEmpty(board.Crashes);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void AResetInAUnitIsAnErrorAndTheRunGoesOn(bool portGoes)
    {
        using var lot = new TestLot(500);
        using StandInBoard board = new StandInBoard { HasNativeUsb = portGoes }.WithStation();
        board.Outbound = bytes =>
        {
            if (board.Boots == 1 && Encoding.ASCII.GetString(bytes).Contains("steps=pp-"))
            {
                board.Reset();
            }

            return bytes;
        };
        Run(lot, board, $"A\n\n\n\nB\n{TestLot.AllGood}q\n");
        Assert.AreEqual("A error, B pass", lot.Units("serial", "verdict"));
        Assert.AreEqual("1.1.0 1.1.0, 1.1.0 1.1.0", lot.Units("firmware", "cog"));
        Assert.Contains("CogFirmware 1.1.0, cog 1.1.0", lot.Read(".html"));
    }

    [TestMethod]
    public void ACableThatIsPulledForAMomentCostsNothingAndForGoodEndsTheRun()
    {
        using StandInBoard board = new StandInBoard().WithStation();
        BoardClient client = Connect(board);
        client.Ask("attach me");
        board.Unplug(milliseconds: 8000);
        Assert.AreEqual("me", client.Ask("status")[Field.Token]);
        board.Unplug(int.MaxValue);
        Assert.Contains("has not answered", Assert.Throws<LinkException>(() => client.Ask("status")).Message);
    }

    [TestMethod]
    public void AResetThatWasNotHeardOfIsSurvived()
    {
        using StandInBoard board = new StandInBoard().WithStation();
        BoardClient client = Connect(board);
        client.Ask("attach me");
        board.Reset();
        board.Read();
        board.Pause(1000);
        Assert.IsNull(client.Ask("status").OrThrow()[Field.Token]);
    }

    [TestMethod]
    [DataRow(-1, "1 passed, 1 failed, 0 skipped")]
    [DataRow(3, "0 passed, 2 failed, 0 skipped")]
    public void TheWiredTestsLoseNoLineAndPassNothingAfterAReset(int resetAtLine, string summary)
    {
        string[] lines =
            ["Testing X", "Will run N.A.0", "Will run N.B.0", "Test passed,N.A.0,1", "Test failed,N.B.0,No", "End of tests"];
        int next = 0;
        using var board = new StandInBoard();
        board.Program = new ProgramLines(command =>
        {
            next = command == "run-tests" ? 0 : next;
            return next == resetAtLine ? "error not running" : "ok " + lines[next++];
        }).Answer;
        using BoardLine usb = ConsolePort.OpenUnasked(board);
        board.LosingBytes(new Random(5), oneInPackets: 8);
        var output = new StringWriter();
        var terminal = new Terminal(TextReader.Null, output, TextWriter.Null);
        Assert.AreEqual(ExitCode.Fault, new WiredTestRun(new AskedTranscript(usb), terminal, board.Time).Run());
        Assert.EndsWith(summary, output.ToString().TrimEnd());
    }

    // Every simulated board reads these static fields.
    [TestMethod]
    [DoNotParallelize]
    public void TheFirmwaresMailboxHasTheFieldsThatThePcWrites()
    {
        FieldInfo[] fields =
        [
            .. typeof(DebuggerMailbox).GetFields(BindingFlags.Static | BindingFlags.NonPublic)
                .Where(field => !field.IsLiteral).OrderBy(field => field.MetadataToken),
        ];
        string[] names = ["s_length", .. Enumerable.Range(0, 30).Select(word => $"s_word{word}")];
        CollectionAssert.AreEqual(names, fields.Select(field => field.Name).ToArray());

        string line = LineChecksum.Append(string.Concat(Enumerable.Range(100, 78)));
        for (int word = 0; word < 30; word++)
        {
            fields[1 + word].SetValue(null, BitConverter.ToInt64(Encoding.ASCII.GetBytes(line), 8 * word));
        }

        var mailbox = new DebuggerMailbox();
        Assert.IsFalse(mailbox.HasLine);
        fields[0].SetValue(null, 240L);
        Assert.AreEqual((true, line, false), (mailbox.HasLine, mailbox.TakeLine(), mailbox.HasLine));
        fields[0].SetValue(null, 241L);
        Assert.AreEqual("", mailbox.TakeLine());
    }

    private static BoardClient Connect(StandInBoard board) => new(ConsolePort.Open(board));

    private static void Run(TestLot lot, StandInBoard board, string typed)
    {
        var terminal = new Terminal(new StringReader(typed), TextWriter.Null, TextWriter.Null);
        using var file = new LotWriter(lot.Path, operatorName: "Li");
        var pictures = new ExpectedPictures(file.Lot.Module, RomImage.Load(null));
        var folder = new FolderCheck(file, lot.Path, isSimulated: false, terminal);
        new LotRun(file, Connect(board), new HumanOperator(terminal, file, pictures, folder, null), null).Run();
    }
}
