namespace CogFirmware.Bench.Tests;

/// <summary>A script cannot be asked again, so a line that is not understood must not let the later ones pass a unit.</summary>
[TestClass]
public class PipedAnswerTests
{
    private static readonly string Good = TestLot.AllGood;

    [TestMethod]
    [DataRow("zzz", "zzz")]
    [DataRow("=", "=")]
    [DataRow("A2", "A2")]
    [DataRow("20", "20")]
    [DataRow("crack in the corner", "crack in the corner")]
    [DataRow("mjaor dead", "mjaor dead")]
    [DataRow("dead\nw", "dead")]
    [DataRow("dead\nq", "dead")]
    [DataRow("w\nzzz", "zzz")]
    [DataRow("f\nzzz\nback", "zzz")]
    public void ALineThatIsNotUnderstoodEndsTheUnitAndTheRun(string lines, string quoted)
    {
        using var lot = new TestLot(2);
        lot.Type($"A1\n\n{lines}\n{Good}{Good}{Good}").Refused($"'{quoted}' was not understood");
        Assert.AreEqual($"A1 error '{quoted}'", lot.Units("serial", "verdict", "note"));

        lot.Type(Good + Good).Refused("an empty line does not begin it again");
        Assert.AreEqual("A1 error", lot.Units("serial", "verdict"));

        lot.Type($"A1\n{Good}q\n").Succeeded();
        Assert.AreEqual("A1 error, A1 pass", lot.Units("serial", "verdict"));
    }

    [TestMethod]
    public void AContrastOutsideTheSweepAndAnEndlessDefectAreNotSkipped()
    {
        foreach (string line in new[] { "99", "-1", "major " + new string('x', 1001) })
        {
            using var lot = new TestLot(2);
            lot.Type($"A1\n{Good[..TestLot.StepsBeforeContrast]}{line}\n{Good}").Refused("was not understood");
            Assert.AreEqual("error", lot.Units("verdict"));
        }
    }

    [TestMethod]
    [DataRow("undo", "undo")]
    [DataRow("redo 9 loose cable", "redo 9 loose cable")]
    [DataRow("f", "f")]
    [DataRow("A1\nrdeo", "rdeo")]
    public void AfterALineThatBeganNoUnitEmptyLinesBeginNone(string lines, string quoted)
    {
        using var lot = new TestLot(500);
        lot.Type($"A1\n{Good}{lines}\n\n{Good}").Refused($"'{quoted}' began no unit");
        Assert.AreEqual("A1 pass", lot.Units("serial", "verdict"));
    }

    [TestMethod]
    public void WhatMayBeADefectOfAUnitThatPassedIsKept()
    {
        using var lot = new TestLot(500);
        Assert.Contains("may be a defect of unit 1", lot.Type($"A1\n{Good}mjaor glass\nq\n").Succeeded().Error);
        Assert.AreEqual("A1 mjaor glass", lot.Units("serial", "note"));
    }

    [TestMethod]
    public void ARaisedClassLeavesTheLaterLinesWithTheirQuestions()
    {
        using var lot = new TestLot(5000);
        string said = lot.Type($"A1\nminor open row 3\n{Good[1..]}a note\nA2\n{Good}q\n").Succeeded().Out;
        Assert.Contains("is always a major defect", said);
        Assert.AreEqual("A1 fail major a note, A2 pass", lot.Units("serial", "verdict", "class", "note"));
    }

    [TestMethod]
    public void AScriptGoesOnWithAStoppedUnitAndTheRecordSaysThatNothingWasScanned()
    {
        using var lot = new TestLot(500);
        lot.Type("A1\nq\n").Succeeded();
        lot.Type($"\n{Good}q\n").Succeeded();
        Assert.AreEqual(new Resumption(WasScanned: false, Reason: null), LotReader.Read(lot.Path).Counted.Single().Resumption);
    }
}
