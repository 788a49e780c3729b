using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>What a report says besides the verdicts, and what it does not claim.</summary>
[TestClass]
public class RemarkTests
{
    [TestMethod]
    [DataRow("dead", "major")]
    [DataRow("open", "major")]
    [DataRow("short", "major")]
    [DataRow("dot", "minor")]
    public void TheKindSetsTheLeastClass(string name, string stored)
    {
        DefectKind kind = Enum.GetValues<DefectKind>().Single(known => known.Name() == name);
        var answer = StepAnswer.Fail(Steps.Find("all-on"), Grade.Minor, kind);
        Assert.AreEqual($"fail {stored} step=all-on", answer.Command.ToString());
        Assert.AreEqual(stored == "major", answer.Defect.IsRaised);
        Assert.AreEqual(stored, StepAnswer.OwnDefect(Grade.Minor, kind, null).Defect.Class?.Name());
        Assert.AreEqual(stored, DefectRecord.Of(1, new Defect(Grade.Minor, "all-on", StatedKind: kind)).Class?.Name());
    }

    [TestMethod]
    public void AMissingLineThatWasStoredAsMinorKeepsItsDecisionAndIsPointedOut()
    {
        using var lot = new TestLot(50);
        TestRecords.Append(lot, [.. Enumerable.Range(1, 20).Select(TestRecords.Passed)]);
        TestRecords.Append(lot, new DefectRecord(12, Grade.Minor, Kind: DefectKind.Open));
        Assert.AreEqual("accept", lot.Decision());
        string report = lot.Read(".html");
        Assert.Contains("was recorded as minor (units: 12)", report);
        Assert.Contains("<b>1</b> (0 in the sample)", report);
        Assert.Contains("The sample for minor defects is the first 8 units. Later units that had such a defect: 1.", report);
    }

    [TestMethod]
    public void AnOlderFilesCountOfDismissedQuestionsIsPrinted()
    {
        using var lot = new TestLot(2);
        TestRecords.Append(lot, TestRecords.Passed(1) with { Camera = new CameraRecord { Dismissed = 2 } });
        Assert.Contains("answered with 'no defect': 2", lot.Read(".csv"));
        Assert.DoesNotContain("nothing to remark", lot.Read(".html"));
    }

    [TestMethod]
    public void WhatWasSeenOutlivesAKill()
    {
        using var lot = new TestLot(5);
        TestRecords.Append(
            lot,
            new BeginRecord(1, "A"),
            new QuestionRecord(1, DefectKind.Dot, Detail: "x=3 y=4"),
            new CameraPartRecord(1, new CameraRecord { ByEye = "not-found" }));
        string report = lot.Read(".csv");
        Assert.Contains("(Stuck dot; column 3, row 4). It got no answer", report);
        Assert.Contains("The camera sees no picture", report);
    }

    [TestMethod]
    public void AScriptGoesOnWithNoScanAndNoReasonAndTheReportSaysSo()
    {
        using var lot = new TestLot(2);
        lot.Type("A1\nq\n");
        lot.Type($"y\n{TestLot.AllGood}q\n");
        Assert.Contains("Its label was not scanned again. No reason was given.", lot.Read(".html"));
    }

    [TestMethod]
    public void TheReportClaimsNoMoreThanItKnows()
    {
        using var lot = new TestLot(5);
        TestRecords.Append(lot, TestRecords.Passed(1));
        string report = lot.Read(".html");
        Assert.DoesNotContain("Chance to accept", report, "every unit is inspected");
        Assert.Contains("If lines were cut from the end of the file, that does not show", report.Split("Test set-up")[1]);
        Assert.DoesNotContain("checksum", report.Split("Test set-up")[0]);
    }
}
