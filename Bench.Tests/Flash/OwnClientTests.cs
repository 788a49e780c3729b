using CogFirmware.Bench.Tests.Wire;

namespace CogFirmware.Bench.Tests.Flash;

/// <summary>Deployments by cog's own client, on a PC that has no nanoff.</summary>
[TestClass]
public class OwnClientTests
{
    private const uint WriteCommand = 3;
    private const uint RebootCommand = 7;

    [TestMethod]
    [DataRow(921_600, 1, false, null)]
    [DataRow(115_200, 4, false, null)]
    [DataRow(921_600, 1, true, null)]
    [DataRow(921_600, 1, false, "a program that prints without pause")]
    public void TheImageReplacesAllThatWasThereAndIsSeenToStart(int rate, int packetCode, bool portGoes, string chatter)
    {
        using var board =
            new StandInBoard { BaudRate = rate, PacketCode = packetCode, HasNativeUsb = portGoes, Chatter = chatter };
        int longest = 0;
        board.Inbound = bytes =>
        {
            longest = Math.Max(longest, bytes.Length - 32);
            return bytes;
        };
        TestDeployment deployment = To(board);
        deployment.Succeeds();
        Assert.IsTrue(deployment.WasSeenToStart);
        Assert.IsTrue(board.Flash.Skip(deployment.Image.Length).All(value => value == 0xFF));
        Assert.AreEqual((1, 2, 0x400u, 2048 >> packetCode), (board.Erases, board.Boots, board.Conditions, longest));
        Assert.IsEmpty(board.Crashes);
    }

    [TestMethod]
    public void ResetsAndLostBytesNeverGiveAWrongSuccess()
    {
        int started = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            var dice = new Random(seed);
            using StandInBoard board = new StandInBoard { HasNativeUsb = seed % 2 == 0 }.LosingBytes(dice, oneInPackets: 30);
            board.After(dice.Next(6000), board.Reset);
            TestDeployment deployment = To(board);
            deployment.Run();
            started += deployment.WasSeenToStart ? 1 : 0;
            Assert.IsTrue(!deployment.WasSeenToStart || board.Flash.AsSpan().StartsWith(deployment.Image), $"seed {seed}");
            Assert.IsEmpty(board.Crashes, $"seed {seed}");
        }

        Assert.IsGreaterThan(95, started);
    }

    [TestMethod]
    [DataRow(1, true)]
    [DataRow(int.MaxValue, false)]
    public void AWrongChecksumIsTriedAgainAndThenSaysThatTheOldProgramIsGone(int badTries, bool succeeds)
    {
        using var board = new StandInBoard();
        board.Inbound = bytes => bytes.Length > 1000 && board.Erases <= badTries ? [.. bytes[..^1], (byte)~bytes[^1]] : bytes;
        TestDeployment deployment = To(board);
        string said = deployment.Run();
        Assert.Contains("checksum of the board's flash is not that of the image. Trying again", said);
        Assert.AreEqual((succeeds, !succeeds), (deployment.WasSeenToStart, said.Contains("old program has been erased")));
    }

    [TestMethod]
    public void AFailureBeforeTheEraseLeavesTheOldProgramRunning()
    {
        using var board = new StandInBoard { Fails = command => command == 0xC };
        Assert.Contains("still has its old program", To(board).Refusal());
        Assert.AreEqual((0, 0x400u), (board.Erases, board.Conditions));
    }

    [TestMethod]
    [DataRow("Link failure: some assembly references cannot be resolved!!", null, false, "Link failure")]
    [DataRow(null, "++++ Exception System.NullReferenceException", false, "NullReferenceException")]
    [DataRow(null, "Hello", true, "ran to its end")]
    public void AProgramThatEndsAtOnceIsExplained(string loadFault, string lastWords, bool started, string words)
    {
        using var board = new StandInBoard();
        (board.LoadFault, board.LastWords) = (loadFault, lastWords);
        TestDeployment deployment = To(board);
        Assert.Contains(words, deployment.Run());
        Assert.AreEqual(started, deployment.WasSeenToStart);
    }

    [TestMethod]
    public void AnApplicationThatHasThrownIsNoSuccess()
    {
        using var board = new StandInBoard { Chatter = "Stopped: It broke." };
        TestDeployment deployment = To(board);
        Assert.Contains("Stopped: It broke.", deployment.Run());
        Assert.IsFalse(deployment.WasSeenToStart);
    }

    [TestMethod]
    public void TheOldProgramIsNotTakenForTheNewOneWhenTheRestartIsLost()
    {
        using var board = new StandInBoard { Fails = command => command == RebootCommand };
        TestDeployment deployment = To(board);
        Assert.Contains("did not restart", deployment.Run());
        Assert.IsFalse(deployment.WasSeenToStart);
    }

    [TestMethod]
    public void ABoardThatDoesNotSuitIsLeftRunning()
    {
        using var other = new StandInBoard { Target = "XIAO_ESP32C3", Platform = "ESP32" };
        using var small = new StandInBoard { AreaBytes = 4096 };
        using var older = new StandInBoard();
        older.Natives[^1] = ("System.Device.Spi", [100, 1, 1, 0], 0x3F6E2A7E);
        Assert.Contains("Give --board esp32-c3", To(other).Refusal());
        Assert.Contains("area of this board is 4096 bytes", To(small).Refusal());
        Assert.MatchesRegex("(?s)the board has 100.1.1.0.*unchanged.*tool install", To(older).Refusal());
        Assert.IsTrue(new[] { other, small, older }.All(board => board is { Erases: 0, Conditions: 0x400 }));
    }

    [TestMethod]
    public void SilenceAndTheBootLoaderAreNamed()
    {
        Assert.MatchesRegex("(?s)^The board on P does not answer.*needs nanoff", new TestDeployment(null, "stm32").Refusal());
        using var board = new StandInBoard { IsBootLoader = true };
        Assert.StartsWith("Only nanoFramework's boot loader", To(board).Refusal());
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void NanoffIsAskedOnlyWhereOurClientFails()
    {
        using var nanoff = new StandInNanoff();
        using var board = new StandInBoard();
        (To(board) with { Nanoff = nanoff }).Succeeds();
        Assert.IsEmpty(nanoff.Calls);

        board.Fails = command => command == WriteCommand;
        TestDeployment deployment = To(board) with { Nanoff = nanoff };
        deployment.Succeeds();
        Assert.Contains("--deploy", nanoff.Calls.Single());
        Assert.IsTrue(deployment.WasSeenToStart);
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void ABoardThatOnlyHalfAnswersIsNotErasedThoughNanoffCallsItSilent()
    {
        using var nanoff = new StandInNanoff();
        using var board = new StandInBoard { Fails = command => command == 0x2_0008 };
        Assert.Contains("The board is unchanged", (To(board) with { Nanoff = nanoff }).Refusal());
        Assert.IsFalse(nanoff.Erased);
    }

    private static TestDeployment To(StandInBoard board)
    {
        var image = new byte[5000];
        new Random(1).NextBytes(image);
        return new TestDeployment(null, "stm32") { Wire = board, Image = image };
    }
}
