using System.Text;
using System.Text.RegularExpressions;
using CogFirmware.Display;
using CogFirmware.Shared;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>The code that the glass shows when a person answers at a terminal.</summary>
[TestClass]
public class CodeTests
{
    private const string Typed = "\"codeTyped\":true";

    private static readonly string[] AllSteps = [.. Steps.For(hasRom: false).Select(_ => "")];

    [TestMethod]
    public void ASteadyEnterPassesNoDeadPanel()
    {
        using var lot = new TestLot(500);
        var window = new ScriptedWindow().Answer(Enumerable.Repeat("", 60));
        string shown = window.Run("lot", "run", lot.Path, "--simulate", "--fault", "1:dead");
        Assert.Contains("If the glass shows none, type f.", shown);
        Assert.AreEqual("1 error", lot.Units("number", "verdict"));
    }

    [TestMethod]
    [DataRow("COG12832TM550", "", "pass")]
    [DataRow("COG19264-32", "minor dot", "fail minor")]
    public void TheCodeIsReadFromTheSimulatedGlassAndAWrongOneIsRefused(string panel, string lastStep, string result)
    {
        using var lot = new TestLot(500, panel);
        ScriptedWindow window = new ScriptedWindow().Answer(["A1", .. AllSteps[1..], lastStep, "0000"]);
        string shown = window.Type(800, screen => ReadGlass(screen) + "\r").Run("lot", "run", lot.Path, "--simulate");
        Assert.Contains("That is not the code on the glass.", shown);
        Assert.AreEqual(result, lot.Units("verdict", "class"));
        Assert.HasCount(1, LotReader.Read(lot.Path).LastEntry.WrongCodes);
        Assert.Contains(Typed, File.ReadAllText(lot.Path));
    }

    [TestMethod]
    [DataRow("f|y", "fail major code No picture")]
    [DataRow("major|y", "fail major code No picture")]
    [DataRow("back|major flicker|y", "fail major LAST-STEP Flicker")]
    [DataRow("major crack|y", "fail major appearance Cracked or chipped glass")]
    [DataRow("f|back|x", "error")]
    [DataRow("minor other|p|w|x", "error Other defect")]
    public void WithoutTheCodeAUnitFailsAsMajorOrHasNoVerdict(string answers, string result)
    {
        using var lot = new TestLot(500);
        new ScriptedWindow().Answer(["A1", .. AllSteps, .. answers.Split('|')]).Run("lot", "run", lot.Path, "--simulate");
        string expected = result.Replace("LAST-STEP", Steps.For(hasRom: false)[^1].Name);
        Assert.AreEqual(expected, lot.Units("verdict", "class", "failedOn", "defect"));
        Assert.DoesNotContain("codeTyped", File.ReadAllText(lot.Path));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void EachUnitHasANewCodeThatThePcNeverShows()
    {
        using var lot = new TestLot(500);
        using var bench = new BoardOnPty();
        var window = new ScriptedWindow();
        HashSet<int> codes = [];
        for (int unit = 0; unit < 3; unit++)
        {
            window.Answer(["", .. AllSteps, "0000"]).Type(800, shown =>
            {
                int code = bench.Board.Station.Inspection.Unit.Code;
                codes.Add(code);
                string thisUnit = shown[shown.LastIndexOf("plug it in", StringComparison.Ordinal)..];
                Assert.DoesNotContain($"{code}", thisUnit);
                Assert.DoesNotContain("┌", shown.Split("\e[H")[^1]);
                return $"{code}\r";
            });
        }

        window.Run("lot", "run", lot.Path, "--port", bench.Port);
        Assert.AreEqual(3, Regex.Count(File.ReadAllText(lot.Path), Typed));
        Assert.IsGreaterThan(1, codes.Count);
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void OlderFirmwareWorksWithoutTheCodeAndThatIsSaidOnce()
    {
        using var lot = new TestLot(500);
        using var bench = new BoardOnPty();
        bench.HideAbilities();
        static string Unknown(Match line) => LineChecksum.Append($"{line.Groups[1]} unheard-of");
        bench.Inbound = bytes =>
            Encoding.Latin1.GetBytes(Regex.Replace(Encoding.Latin1.GetString(bytes), @"(@\d+) challenge.*", Unknown));
        var window = new ScriptedWindow().Answer(["A1", .. AllSteps, "A2", .. AllSteps]);
        string shown = window.Run("lot", "run", lot.Path, "--port", bench.Port);
        Assert.AreEqual(1, Regex.Count(shown, "warning: units pass without a code. This firmware is too old"));
        Assert.AreEqual("A1 pass, A2 pass", lot.Units("serial", "verdict"));
        Assert.DoesNotContain("codeTyped", File.ReadAllText(lot.Path));
    }

    // Finds the digits, four times enlarged, in the braille of the last screen. Such a dot fills two cells.
    private static string ReadGlass(string shown)
    {
        string[] rows = [.. Regex.Matches(shown.Split("\e[H")[^1], "│(.*)│").Select(row => row.Groups[1].Value)];
        List<(int Left, int Digit)> found = [];
        for (int digit = 0; digit <= 9; digit++)
        {
            var glyph = new Canvas(6, 8);
            glyph.DrawText($"{digit}", Fonts.Ascii5x7, 0, 0);
            bool IsAt(int left, int top) => Enumerable.Range(0, 12 * 8).All(cell =>
                rows[top + (cell / 12)][left + (cell % 12)] == (glyph.GetPixel(cell % 12 / 2, cell / 12) ? '⣿' : '⠀'));
            found.AddRange(
                from top in Enumerable.Range(0, rows.Length - 7)
                from left in Enumerable.Range(0, rows[0].Length - 11)
                where IsAt(left, top)
                select (left, digit));
        }

        return string.Concat(found.Order().Select(place => place.Digit));
    }
}
