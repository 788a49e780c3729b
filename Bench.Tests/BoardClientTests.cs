using System.Text;
using CogFirmware.Shared;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>The PC's side of "For programs" in docs/console.md, on a clock that only the board's reads move.</summary>
[TestClass]
public class BoardClientTests
{
    private static readonly string Busy = LineChecksum.Append("busy");

    [TestMethod]
    public void EachRequestIsOneCheckedLineWithANewTag()
    {
        using var board = new ScriptedBoard((_, tag) => LineChecksum.Append($"{tag} ok"));
        BoardClient client = board.Client();
        client.Ask("next");
        string first = board.Tag;
        client.Ask(BoardCommand.Saved(7));
        Assert.MatchesRegex("^@[0-9]+$", board.Tag);
        Assert.AreNotEqual(first, board.Tag);
        CollectionAssert.AreEqual(
            new[] { $"\n{LineChecksum.Append($"{first} next")}\n", $"\n{LineChecksum.Append($"{board.Tag} saved 7")}\n" },
            board.Requests.Select(request => request.Text).ToArray());
    }

    [TestMethod]
    public void OnlyAWholeReplyWithTheRequestsTagIsTaken()
    {
        using var board = new ScriptedBoard((milliseconds, tag) => milliseconds switch
        {
            100 => LineChecksum.Append($"{tag}0 ok state=stale"),
            200 => $"{tag} ok state=unchecked",
            300 => LineChecksum.Append($"{tag} ok state=step").Replace("step", "stop", StringComparison.Ordinal),
            400 => LineChecksum.Append($"{tag} status"),
            500 => LineChecksum.Append("ok state=untagged"),
            _ => "noise" + LineChecksum.Append($"{tag} ok state=demo"),
        });
        Assert.AreEqual("demo", board.Client().Ask("status")["state"]);
    }

    [TestMethod]
    public void AnErrorIsAReplyToo()
    {
        using var board = new ScriptedBoard((_, tag) => LineChecksum.Append($"{tag} error No step is on show."));
        Assert.AreEqual("No step is on show.", board.Client().Ask("pass").Error);
    }

    [TestMethod]
    public void TheSameLineIsSentAgainSoonAtFirstAndThenEveryFewSeconds()
    {
        using var board = new ScriptedBoard((_, _) => null);
        Assert.ThrowsExactly<LinkException>(() => board.Client(patienceSeconds: 240).Ask("status"));
        Assert.HasCount(1, board.Requests.DistinctBy(request => request.Text));
        long[] gaps = [.. board.Requests.Zip(board.Requests.Skip(1), (before, after) => after.At - before.At)];
        Assert.AreEqual((0, 200), (board.Requests[0].At, gaps[0]));
        Assert.IsInRange(2000, 3000, gaps[^1]);
    }

    [TestMethod]
    public void ABusyBoardIsWaitedForAndIsNotFlooded()
    {
        using var board = new ScriptedBoard((milliseconds, tag) =>
            milliseconds > 300_000 ? LineChecksum.Append($"{tag} ok state=demo") : milliseconds % 2000 == 0 ? Busy : null);
        Assert.AreEqual("demo", board.Client().Ask("status")["state"]);
        Assert.IsLessThan(6, board.Requests.Count);
    }

    [TestMethod]
    public void APortThatNeverAnsweredIsGivenUpOnSoonWithAdviceOnWiring()
    {
        using var board = new ScriptedBoard((_, _) => "busy *0000");
        string message = Assert.ThrowsExactly<LinkException>(() => board.Client().Ask("status")).Message;
        Assert.MatchesRegex("^No board answers on COM9.*TX and RX cross", message);
        Assert.AreEqual(5000, board.Milliseconds);
    }

    [TestMethod]
    public void ABoardThatHasAnsweredIsWaitedForLonger()
    {
        using var board = new ScriptedBoard((milliseconds, tag) => milliseconds == 100 ? LineChecksum.Append($"{tag} ok") : null);
        BoardClient client = board.Client();
        client.Ask("status");
        string message = Assert.ThrowsExactly<LinkException>(() => client.Ask("status")).Message;
        Assert.AreEqual("The board on COM9 has not answered for 20 s.", message);
    }

    [TestMethod]
    public void ABoardThatStaysBusyIsGivenUpOnAfterAQuarterOfAnHour()
    {
        using var board = new ScriptedBoard((milliseconds, _) => milliseconds % 2000 == 0 ? Busy : null);
        string message = Assert.ThrowsExactly<LinkException>(() => board.Client().Ask("status")).Message;
        Assert.StartsWith("The board on COM9 has not answered", message);
        Assert.IsInRange(15 * 60_000, 16 * 60_000, board.Milliseconds);
    }

    private sealed class BoardClock(ScriptedBoard board) : TimeProvider
    {
        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => board.Milliseconds;
    }

    /// <summary>Each read takes 100 ms. The script is given the time and the last tag, and gives a line or null.</summary>
    private sealed class ScriptedBoard(Func<long, string, string> script) : BoardLine
    {
        public long Milliseconds { get; private set; }

        public List<(long At, string Text)> Requests { get; } = [];

        public string Tag => Requests[^1].Text.Trim().Split(' ')[0];

        public override string Name => "COM9";

        public BoardClient Client(int patienceSeconds = 20) =>
            new(this) { Time = new BoardClock(this), Patience = TimeSpan.FromSeconds(patienceSeconds) };

        public override void Send(string text) => Requests.Add((Milliseconds, text));

        public override void Pause(int milliseconds)
        {
        }

        public override void Dispose()
        {
        }

        protected override byte[] Read()
        {
            Milliseconds += 100;
            return script(Milliseconds, Tag) is { } line ? Encoding.ASCII.GetBytes(line + "\r\n") : [];
        }
    }
}
