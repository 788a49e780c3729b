using System.Text;

namespace CogFirmware.Bench.Tests;

/// <summary>Damaged copies of good files: each is read or refused, with no crash and no file left by a refusal.</summary>
[TestClass]
public class FuzzTests
{
    internal static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("COG_FUZZ_ROUNDS"), out int rounds) ? rounds : 150;

    private static readonly string[] Splinters =
    [
        "0", "-1", "255", "4097", "99999999999", "0x",
        "/*", "*/", "//", "\"", "'", "\\", "{", "}", "[", "=", ",", ";", "#",
        "\n", "\0", "null", "囧", "\\ud800",
    ];

    [TestMethod]
    public void Pictures()
    {
        string image2Cpp = $"// 'f', 10x9px\n{Samples.Pages}";
        string image2Lcd = $"char gImage_f[] = {{ /* 0XE2,0X01,0X0A,0X00,0X09,0X00, */ {Samples.Pages} }};";
        string[] texts = [Samples.Zimo, Samples.TextPbm, image2Cpp, image2Lcd];
        byte[][] binaries = [Samples.BinaryPbm, Samples.Bmp(true, false), Samples.Png(0xFF, 0)];
        foreach (byte[] sample in texts.Select(Encoding.UTF8.GetBytes).Concat(binaries))
        {
            Fuzz(sample, "out.pbm", "image", "{}", "--layout", "pages");
        }

        Fuzz(Encoding.UTF8.GetBytes(Samples.Xbm), "out.cs", "image", "{}");
        Fuzz(Encoding.UTF8.GetBytes(Samples.Pages), "out.pbm", "image", "{}", "--size", "10x9", "--layout", "columns");
    }

    [TestMethod]
    public void Fonts() => Fuzz(Encoding.UTF8.GetBytes(Samples.Bdf), "Out.cs", "font", "{}", "--chars", "囧\"𠮷");

    [TestMethod]
    public void Traces() => Fuzz(
        Encoding.UTF8.GetBytes("reset 0\nwait 1 ms\nreset 1\nwait 50 us\n"
            + "cmd ab a1 2f 81 20 b8 1f 0e af\ndata 00 ff 55\nrom 03 03 b9 d0 +16\nmark 1\n"),
        "out.pbm", "replay", "{}", "--panel", "COG12832TM550");

    [TestMethod]
    public void PanelFiles() => Fuzz(
        Encoding.UTF8.GetBytes("""{"name":"a","base":"COG12832TM550","width":100,"height":32,"offset":2,"""
            + "\"start-line\":3,\"mirror-rows\":true,\"address\":\"0x3F\"}"),
        "out.pbm", "text", "A", "--font", "5x7", "--panel", "{}");

    [TestMethod]
    [DataRow("lot-v1.jsonl", "out.html")]
    [DataRow("lot-v2.jsonl", "out.csv")]
    [DataRow("lot-v3.jsonl", "out.html")]
    [DataRow("lot-v4.jsonl", "out.html")]
    public void LotFiles(string name, string report)
    {
        byte[] lot = File.ReadAllBytes(Cog.Data(name));
        Fuzz(lot, report, "lot", "report", "{}");
        Fuzz(lot[..(Array.IndexOf(lot, (byte)'\n') + 1)], "out.json", "lot", "report", "{}");
    }

    [TestMethod]
    public void TheConsoleAnswersAfterAnything()
    {
        var board = new SimulatedBoard(ModuleChoice.Read("HJ12864-COG-7"), Display.BusKind.Spi, RomImage.Load(null));
        using var line = new SimulatedLine(board);
        var client = new BoardClient(line);
        string[] commands =
        [
            "start", "pass volume=40", "fail minor row=3", "walk", "abort", "off", "next", "show column 5",
            "set ratio=3 width=120", "panel cog12864c378", "rom 0 16", "saved 1", "result",
        ];
        var dice = new Random(1);
        for (int round = 0; round < 4 * Rounds; round++)
        {
            byte[] command = Encoding.ASCII.GetBytes(commands[dice.Next(commands.Length)]);
            board.Fixture.Uart.Deliver(round % 2 == 0 ? command : Damaged(command, dice));
            Assert.IsNotNull(client.Ask("status")["state"]);
        }

        Assert.AreEqual("", string.Join('\n', board.Problems));
    }

    internal static void Fuzz(byte[] sample, string output, params string[] args)
    {
        using var cog = new Cog();
        var dice = new Random(sample.Length);
        for (int round = 0; round <= Rounds; round++)
        {
            byte[] file = round == 0 ? sample : Damaged(sample, dice);
            string path = cog.Save("in", file);
            Task<Outcome> run = Task.Run(() => Cog.Run([.. args.Select(arg => arg == "{}" ? path : arg), "--out", cog[output]]));

            // Not a measure of speed: only a hang takes this long.
            Assert.AreEqual(0, Task.WaitAny([run], TimeSpan.FromMinutes(2)), Convert.ToBase64String(file));
            Assert.IsNull(run.Exception, $"{run.Exception} on {Convert.ToBase64String(file)}");
            Assert.IsTrue(round > 0 || run.Result.Exit != 2, run.Result.Error);
            Assert.HasCount(run.Result.Exit == 2 ? 1 : 2, Directory.GetFiles(cog[""]));
            File.Delete(cog[output]);
        }
    }

    private static byte[] Damaged(byte[] file, Random dice)
    {
        for (int cuts = dice.Next(1, 4); cuts > 0 && file.Length > 0; cuts--)
        {
            int at = dice.Next(file.Length);
            int end = Math.Min(file.Length, at + dice.Next(1, 12));
            file = dice.Next(8) switch
            {
                0 => file[..at],
                1 => [.. file[..at], .. file[end..]],
                2 => [.. file[..end], .. file[at..]],
                3 or 4 => [.. file[..at], (byte)dice.Next(256), .. file[(at + 1)..]],
                _ => [.. file[..at], .. RandomSplinter(dice), .. file[(at + dice.Next(2))..]],
            };
        }

        return file;
    }

    private static byte[] RandomSplinter(Random dice) => Encoding.UTF8.GetBytes(Splinters[dice.Next(Splinters.Length)]);
}
