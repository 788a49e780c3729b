using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Tests;

/// <summary>What a technician types, as a script would send it.</summary>
[TestClass]
public class OperatorTests
{
    private static readonly string Good = TestLot.AllGood;

    [TestMethod]
    [DataRow("major row 20", "major Faulty row row-20")]
    [DataRow("major short column 7", "major Short between lines column-7")]
    [DataRow("ｍａｊｏｒ　ｄｅａｄ", "major No picture")]
    [DataRow("major，dead", "major No picture")]
    [DataRow("严重缺划，第37列", "major Missing line column-37")]
    [DataRow("major dead pixel", "major Stuck dot")]
    [DataRow("major crack", "major Cracked or chipped glass")]
    [DataRow("major odd mark near the pins", "major Wrong picture, kind not stated")]
    [DataRow("f\nmajor scratch", "major Damaged polariser")]
    [DataRow("scratch\nmajor", "major Damaged polariser")]
    [DataRow("major", "major Wrong picture, kind not stated")]
    [DataRow("major Glass cracked at the corner", "major Cracked or chipped glass")]
    public void TheKindOfDefectIsWhatWasSaidAndNotTheStep(string answer, string reported)
    {
        using var lot = new TestLot(500);
        lot.Type($"A1\n\n\n{answer}\n\nq\n").Succeeded();
        Assert.AreEqual("fail " + reported, lot.Units("verdict", "class", "defect", "line"));
    }

    [TestMethod]
    [DataRow("minor polarizer a bubble\n", "", "fail minor")]
    [DataRow("", "major backlight\n", "fail major")]
    [DataRow("", "minor pins\nback\n", "pass")]
    public void ADefectThatNeedsNoPatternFailsAUnitThatPassesItsSteps(string during, string after, string result)
    {
        using var lot = new TestLot(500);
        lot.Type($"A1\n{during}{Good}{after}q\n").Succeeded();
        Assert.AreEqual(result, lot.Units("verdict", "class"));
    }

    [TestMethod]
    [DataRow("\nback\nmajor\n", "fail major all-on")]
    [DataRow("minor\nback\n\nmajor\n", "fail major all-off")]
    [DataRow("f\nback\n\nmajor\n", "fail major all-off")]
    [DataRow("w\n\n\nmajor\n", "fail major all-off")]
    [DataRow("w\nmajor\n", "fail major all-on")]
    public void BackAndTheWalkingLineCommitToNothing(string answers, string result)
    {
        using var lot = new TestLot(500, "COG12832TM550", "--major", "2.5", "--minor", "0.4");
        lot.Type($"A1\n{answers}\nq\n").Succeeded();
        Assert.AreEqual(result, lot.Units("verdict", "class", "failedOn"));
    }

    [TestMethod]
    [DataRow("exit")]
    [DataRow("ｑ")]
    [DataRow("redo1\nskip")]
    [DataRow("pass")]
    [DataRow("w")]
    [DataRow("major")]
    [DataRow("ok")]
    [DataRow("OK")]
    [DataRow("undo")]
    [DataRow("Status")]
    [DataRow("重做")]
    [DataRow("重做1")]
    [DataRow("退出。")]
    [DataRow("hlep")]
    [DataRow("rdeo 1 loose cable")]
    [DataRow("redo，1")]
    [DataRow("witdhrew 1 dropped")]
    [DataRow("mjaor glass cracked")]
    [DataRow("MINRO SPOT")]
    [DataRow("crack in the corner")]
    [DataRow("玻璃破裂")]
    [DataRow("'/tmp/IMG 12.JPG'")]
    [DataRow("。")]
    public void ACommandIsNotTakenForASerialNumber(string typed)
    {
        using var lot = new TestLot(500);
        lot.Type($"A1\n{Good}{typed}\nA2\n{Good}").Succeeded();
        string next = TypedText.IsQuit(typed) ? "" : ", 2 A2 pass";
        Assert.AreEqual("1 A1 pass" + next, lot.Units("number", "serial", "verdict"));
    }

    [TestMethod]
    [DataRow("Serial 0002", "Serial 0002")]
    [DataRow("ＳＮ００２", "SN002")]
    [DataRow("REDOUBT-7", "REDOUBT-7")]
    [DataRow("unit redo1", "redo1")]
    [DataRow("unit ok", "ok")]
    [DataRow("B", "B")]
    [DataRow("RED1", "RED1")]
    [DataRow("DEAD", "DEAD")]
    [DataRow("OK-001", "OK-001")]
    [DataRow("PASS 12", "PASS 12")]
    [DataRow("glass7", "glass7")]
    [DataRow("MAJOR-7", "MAJOR-7")]
    [DataRow("second", "second")]
    public void ASerialNumberIsNotTakenForACommand(string scanned, string serial)
    {
        using var lot = new TestLot(500);
        lot.Type($"A1\n{Good}{scanned}\n{Good}q\n").Succeeded();
        Assert.AreEqual($"A1, {serial}", lot.Units("serial"));
    }

    [TestMethod]
    [DataRow("keep away from light", "fail keep away from light")]
    [DataRow("operator dropped it", "fail operator dropped it")]
    [DataRow("black line", "fail black line")]
    [DataRow("主要是灰尘", "fail 主要是灰尘")]
    [DataRow("重做后正常", "fail 重做后正常")]
    [DataRow("ESD", "fail ESD")]
    [DataRow("undo", "fail")]
    [DataRow("mjaor glass cracked", "fail")]
    [DataRow("HJ 2648 0002", "fail")]
    [DataRow("划痕，很深", "fail 划痕，很深")]
    [DataRow("Serial 0002", "fail")]
    [DataRow("redo 1 a slip\n\nq", "fail, error")]
    public void OnlyANoteIsKeptAsANote(string typed, string units)
    {
        using var lot = new TestLot(500);
        lot.Type($"A1\nmajor\n{typed}\nq\n").Succeeded();
        Assert.AreEqual(units, lot.Units("verdict", "note"));
    }

    [TestMethod]
    [DataRow("major crack in the corner")]
    [DataRow("major，glass")]
    [DataRow("Major: it smokes")]
    [DataRow("严重划痕")]
    public void ADefectAtThePromptForANoteCounts(string typed)
    {
        using var lot = new TestLot(500);
        Assert.Contains("major: 1 in 1", lot.Type($"A1\nminor spot\n{Good[1..]}{typed}\nq\n").Out);
        Assert.AreEqual("A1 major", lot.Units("serial", "class", "note"));
    }

    [TestMethod]
    [DataRow("minor spot near the Corner", "spot", "near the Corner")]
    [DataRow("minor，dark stain，很小", "spot", "dark stain，很小")]
    [DataRow("minor something odd", null, "something odd")]
    [DataRow("minor dot column 7", "dot", null)]
    public void TheOperatorsOwnWordsAreKept(string typed, string kind, string detail)
    {
        using var lot = new TestLot(500);
        lot.Type($"A1\n{typed}\n{Good[1..]}\nq\n");
        JsonNode defect = Records(lot, "defect").Single();
        Assert.AreEqual((kind, detail), ((string)defect["kind"], (string)defect["detail"]));
        Assert.AreEqual("fail minor all-on", lot.Units("verdict", "class", "failedOn"));
    }

    [TestMethod]
    [DataRow("note 1 scratched", "A1 scratched, A2, A3")]
    [DataRow("note １，划痕", "A1 划痕, A2, A3")]
    [DataRow("note 2 has marks", "A1, A2 has marks, A3")]
    [DataRow("note 2 dead pixels", "A1, A2, A3 2 dead pixels")]
    [DataRow("note 1 mm from the edge", "A1, A2, A3 1 mm from the edge")]
    [DataRow("note 2648 is its date code", "A1, A2, A3 2648 is its date code")]
    [DataRow("note #2 3 dots", "A1, A2 3 dots, A3")]
    [DataRow("serial 1 A1X", "A1X, A2, A3")]
    [DataRow("serial 2", "A1, A2, 2")]
    [DataRow("minor 2 pins", "A1, A2 minor, A3")]
    [DataRow("minor 1 scratch", "A1 minor, A2, A3")]
    [DataRow("minor 9 scratch", "A1, A2, A3")]
    public void ABareNumberNamesAUnitUnlessItIsAPartOfTheText(string typed, string units)
    {
        using var lot = new TestLot(500);
        lot.Type($"A1\n{Good}A2\n{Good}A3\n{Good}{typed}\nq\n").Succeeded();
        Assert.AreEqual(units, lot.Units("serial", "class", "note"));
    }

    [TestMethod]
    [DataRow("redo 1\nESD", "ESD")]
    [DataRow("back 1\noperator error", "operator error")]
    [DataRow("redo 1，轻微灰尘\n", "轻微灰尘")]
    [DataRow("redo\n轻微灰尘", "轻微灰尘")]
    public void ARedoKeepsItsReasonAndIsToldThatFirstResultsStand(string typed, string reason)
    {
        using var lot = new TestLot(500);
        string said = lot.Type($"A1\nmajor\n\n{typed}\nq\n").Out;
        Assert.Contains("First results stand: this failure still counts", said);
        Assert.AreEqual(reason, (string)Records(lot, "begin")[1]["reason"]);
    }

    [TestMethod]
    public void ARepeatedSerialNumberIsWarnedOfAndHoldsTheLotUntilItIsCorrectedAndInspected()
    {
        using var lot = new TestLot(2);
        Outcome run = lot.Type($"A1\n{Good}a1\nnew\n{Good}\n");
        Assert.Contains("may be one panel, so they keep the lot from being accepted", run.Out);
        Assert.Contains("units 1 and 2 have the same serial number", run.Error);
        Assert.AreEqual(1, run.Exit);
        Assert.AreEqual(1, lot.Type("serial 2 A2\n\n").Exit);
        Assert.Contains("ACCEPT", lot.Type($"redo 2 misread label\nA2\n{Good}\n").Succeeded().Out);
    }

    [TestMethod]
    public void TheLastPromptSaysWhatToDoAndAScanRetriesAWithdrawnPanel()
    {
        using var lot = new TestLot(2);
        string said = lot.TypeWithSilent($"A1\nwithdraw 1 no answer\nA2\n{Good}A1\n{Good}\n", 1).Succeeded().Out;
        Assert.MatchesRegex("scan each panel that has no verdict.*\n.*HOLD. Enter: finish; more: another unit", said);
        Assert.AreEqual("1 A1 error, 2 A2 pass, 1 A1 pass", lot.Units("number", "serial", "verdict"));
    }

    [TestMethod]
    public void EachRecordHasTheOperatorOfItsShift()
    {
        using var lot = new TestLot(500, "COG12832TM550", "--inspector", "Ann");
        lot.Type($"A1\n{Good}operator 李 明\nA2\n{Good}q\n").Succeeded();
        Assert.AreEqual("Ann, 李 明", string.Join(", ", Records(lot, "unit").Select(unit => unit["operator"])));
    }

    [TestMethod]
    [DataRow("back", "1")]
    [DataRow("note x y\nunphoto 1", "1")]
    [DataRow("unphoto 2", "")]
    [DataRow("unphoto 1\nunphoto 1", "1")]
    public void AWrongPhotographIsTakenBack(string typed, string takenBack)
    {
        using var lot = new TestLot(500);
        Cog.Run("text", "x", "--font", "8x8", "--out", lot.Folder["a.png"]).Succeeded();
        lot.Type($"A1\n{Good}A2\n{Good}photo 1 {lot.Folder["a.png"]}\n{typed}\nq\n").Succeeded();
        Assert.AreEqual(1, (int)Records(lot, "photo").Single()["number"]);
        Assert.AreEqual(takenBack, string.Join(' ', Records(lot, "unphoto").Select(record => record["number"])));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void ADraggedPathIsReadAsEachTerminalWritesIt()
    {
        using var folder = new Cog();
        string path = folder.Save("Li's (1).png", "");
        string[] dragged =
        [
            Regex.Replace(path, "[ '()]", @"\$0"), $"'{path.Replace("'", @"'\''")}'", $"& '{path.Replace("'", "''")}'",
            $"\"{path}\"", new Uri(path).AbsoluteUri,
        ];
        foreach (string typed in dragged)
        {
            Assert.AreEqual(path, DraggedPath.Read(typed), typed);
        }
    }

    [TestMethod]
    public void APhotographIsKeptInTheLotFileAndAWrongPathIsOnlyASlip()
    {
        using var lot = new TestLot(500);
        Cog.Run("text", "x", "--font", "8x8", "--out", lot.Folder["the glass.png"]).Succeeded();
        string said = lot.Type($"A1\n{Good}photo nowhere.jpg\nphoto '{lot.Folder["the glass.png"]}'\nq\n").Succeeded().Out;
        Assert.Contains("no such file", said);
        string photo = Convert.ToBase64String(File.ReadAllBytes(lot.Folder["the glass.png"]));
        Assert.Contains(photo, File.ReadAllText(lot.Path));
    }

    [TestMethod]
    [DataRow("replaced")]
    [DataRow("edited")]
    [DataRow("deleted")]
    public void AFileThatChangesDuringARunIsNoticedBeforeSavedIsSaid(string harm)
    {
        using var lot = new TestLot(500, "COG12832TM550", "--name", "aaa");
        string header = File.ReadAllText(lot.Path);
        string left = null;
        IEnumerable<string> Lines()
        {
            yield return "A1";
            string edited = harm == "edited" ? File.ReadAllText(lot.Path).Replace("\"aaa\"", "\"bbb\"") : header;
            left = harm == "deleted" ? null : edited;
            File.Delete(lot.Path);
            if (left is not null)
            {
                File.WriteAllText(lot.Path, left);
            }

            while (true)
            {
                yield return "";
            }
        }

        using var typist = new LineByLine(Lines());
        Outcome run = Cog.Reading(typist, "lot", "run", lot.Path, "--simulate");
        run.Refused("during the run", "nothing more was saved");
        Assert.DoesNotContain("Saved", run.Out);
        Assert.AreEqual(left, File.Exists(lot.Path) ? File.ReadAllText(lot.Path) : null);
    }

    [TestMethod]
    public void AFileThatIsSavedAgainUnchangedGoesOn()
    {
        using var lot = new TestLot(500);
        IEnumerable<string> Lines()
        {
            yield return "A1";
            File.Copy(lot.Path, lot.Folder["copy"]);
            File.Move(lot.Folder["copy"], lot.Path, overwrite: true);
            yield return "major";
        }

        using var typist = new LineByLine(Lines());
        Cog.Reading(typist, "lot", "run", lot.Path, "--simulate").Succeeded();
        Assert.AreEqual("A1 fail", lot.Units("serial", "verdict"));
    }

    private static JsonNode[] Records(TestLot lot, string type) =>
        [.. File.ReadLines(lot.Path).Select(line => JsonNode.Parse(line)).Where(record => (string)record["type"] == type)];
}
