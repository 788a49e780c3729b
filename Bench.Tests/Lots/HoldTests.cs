using System.Text.Json.Nodes;

namespace CogFirmware.Bench.Tests;

/// <summary>Nothing that was seen drops out of the decision. A lot of two is inspected whole; one defect rejects it.</summary>
[TestClass]
public class HoldTests
{
    private static readonly string Good = TestLot.AllGood;

    [TestMethod]
    [DataRow("12-dead-accepted", "major defect: 12, of which 12 beyond the major sample")]
    [DataRow("swap-dead", "Unit 3 (DEAD3) ended in an error")]
    [DataRow("minor-quit-pass", "Unit 1 (A1) had a defect that its latest result does not show")]
    [DataRow("edited-plan", "not the one that the standard gives")]
    [DataRow("withdraw-noack", "final yield 45.5% (5 of 11). Panels with no verdict: 6, of which withdrawn: 6")]
    [DataRow("passed-then-dead-withdrawn", "Unit 1 (A1) ended in an error, and was withdrawn")]
    [DataRow("phantom-hold", "type 'more'")]
    public void AnOlderLotThatCannotBeAcceptedIsOnHold(string name, string reason)
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data($"lots/{name}.jsonl"), lot.Path, overwrite: true);
        Outcome status = lot.Status();
        Assert.AreEqual(1, status.Exit);
        Assert.Contains(reason, status.Out);
        Assert.AreEqual("hold", lot.Decision());
    }

    [TestMethod]
    [DataRow("good-lot-hold", "accept")]
    [DataRow("qa-reject-undone", "reject")]
    public void AnOlderLotIsJudgedByTheSameRule(string name, string decision)
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data($"lots/{name}.jsonl"), lot.Path, overwrite: true);
        Assert.AreEqual(decision, lot.Decision());
    }

    [TestMethod]
    public void AVersion1SwapIsClearedByCondemningThePanelThatLostItsNumber()
    {
        using var lot = new TestLot(2);
        File.Copy(Cog.Data("lots/swap-dead.jsonl"), lot.Path, overwrite: true);
        byte[] before = File.ReadAllBytes(lot.Path);
        Assert.Contains("Unit 4 (DEAD2): FAIL major", lot.TypeWithSilent("condemn 2\nq\n").Out);
        Assert.DoesNotContain("DEAD2", lot.Status().Out);
        Assert.IsTrue(File.ReadAllBytes(lot.Path).AsSpan().StartsWith(before));
    }

    [TestMethod]
    public void AnotherPanelGetsAnotherNumberAndTheFirstStaysOpen()
    {
        using var lot = new TestLot(2);
        Assert.AreEqual(1, lot.TypeWithSilent($"DEAD1\nGOOD1\n{Good}\n", 1).Exit);
        Assert.AreEqual("1 DEAD1 error, 2 GOOD1 pass", lot.Units("number", "serial", "verdict"));
        Assert.AreEqual("hold", lot.Decision());

        lot.Type($"DEAD1\n{Good}\n").Succeeded();
        Assert.AreEqual("1 DEAD1 error, 2 GOOD1 pass, 1 DEAD1 pass", lot.Units("number", "serial", "verdict"));
        Assert.AreEqual(0, lot.Status().Exit);
    }

    [TestMethod]
    [DataRow("n\n\n", "1 error, 2 pass")]
    [DataRow("y\n", "1 error, 1 pass")]
    [DataRow("B2\nn\n", "1 error, 2 B2 pass")]
    [DataRow("B2\ny\n", "1 error, 1 B2 pass")]
    public void APanelWithNoSerialNumberIsAskedAbout(string answers, string units)
    {
        using var lot = new TestLot(500);
        lot.TypeWithSilent($"\n{answers}{Good}q\n", 1);
        Assert.AreEqual(units, lot.Units("number", "serial", "verdict"));
    }

    [TestMethod]
    public void AnOpenUnitCanBeCondemnedAfterOthersHaveWorked()
    {
        using var lot = new TestLot(2);
        lot.TypeWithSilent($"DEAD1\nGOOD1\n{Good}condemn 1\n\n", 1);
        Assert.AreEqual("reject", lot.Decision());
    }

    // A lot of 9 at level I and AQL 6.5 has a sample of 2.
    [TestMethod]
    [DataRow("")]
    [DataRow("f\nq\n")]
    [DataRow("minor spot\nx\n")]
    public void AWithdrawnPanelHoldsTheLotUntilItHasAVerdict(string answers)
    {
        using var lot = new TestLot(9, "COG12832TM550", "--level", "I", "--major", "6.5", "--minor", "6.5");
        lot.TypeWithSilent($"A1\n{answers}", answers == "" ? [1] : []);
        Assert.Contains("Give the reason in words", lot.Type($"withdraw 1\nwithdraw 1 I dropped it\nA2\n{Good}A3\n{Good}\n").Out);
        Assert.AreEqual("hold", lot.Decision());
        Assert.Contains(answers == "" ? "'retry N' (N: 1)" : "Only a person", lot.Status().Out);

        lot.Type($"retry 1\n\n{Good}q\n");
        Assert.AreEqual(answers == "" ? "accept" : "hold", lot.Decision());
    }

    [TestMethod]
    public void ADefectThatIsTakenBackAfterTheVerdictStillCounts()
    {
        using var lot = new TestLot(2);
        lot.Type($"A1\n{Good}major glass\nback\nA2\n{Good}q\n");
        Assert.AreEqual("1 pass, 2 pass", lot.Units("number", "verdict"));
        Assert.Contains("HOLD", lot.Status().Out);
        Assert.Contains("First-pass yield 50.0% (1 of 2); final yield 100.0% (2 of 2)", lot.Status().Out);
    }

    [TestMethod]
    [DataRow("", "hold")]
    [DataRow("keep 1\n", "reject")]
    [DataRow("why 1 it was dust on the glass\n", "hold")]
    public void ADefectOutlivesAStop(string afterwards, string decision)
    {
        using var lot = new TestLot(2);
        lot.Type("A1\nminor\nq\n").Succeeded();
        Assert.AreEqual("incomplete", lot.Decision());
        string shown = lot.Type($"y\n{Good}{afterwards}A2\n{Good}q\n").Out;
        Assert.Contains("Entered before that: Wrong picture, kind not stated: minor defect", shown);
        Assert.AreEqual(decision, lot.Decision());
    }

    [TestMethod]
    [DataRow("f\nq\n", "hold")]
    [DataRow("w\nq\n", "accept")]
    [DataRow("minor\nback\nq\n", "accept")]
    [DataRow("minor glass\nq\n", "hold")]
    [DataRow("minor glass\nback\nq\n", "accept")]
    public void AFailWithNoClassIsEvidenceButALookOrASlipIsNot(string beforeTheStop, string decision)
    {
        using var lot = new TestLot(2);
        lot.Type($"A1\n{beforeTheStop}");
        lot.Type($"y\n{Good}A2\n{Good}q\n");
        Assert.AreEqual(decision, lot.Decision());
    }

    [TestMethod]
    [DataRow("redo 1\n\n")]
    [DataRow("back\n.\n")]
    [DataRow("redo 1\nthe cable was loose\n")]
    [DataRow("redo 1 接触不良\na1\n")]
    [DataRow("A1\nredo the cable was loose\n")]
    public void AFailureCountsAlthoughItWasRedone(string redo)
    {
        using var lot = new TestLot(2);
        lot.Type($"A1\nmajor\n\n{redo}{Good}A2\n{Good}q\n");
        Assert.AreEqual("1 fail, 1 pass, 2 pass", lot.Units("number", "verdict"));
        Assert.AreEqual("hold", lot.Decision());
    }

    [TestMethod]
    public void ARedoRefusesAnotherPanel()
    {
        using var lot = new TestLot(2);
        Assert.Contains("not the serial number of Unit 1 (A1)", lot.Type("A1\nmajor\n\nredo 1\nB7\nq\n").Out);
        Assert.AreEqual("1 A1 fail", lot.Units("number", "serial", "verdict"));
    }

    [TestMethod]
    public void AStopCannotBeCondemned()
    {
        using var lot = new TestLot(2);
        lot.Type("A1\nq\n");
        Assert.Contains("If it was stopped, inspect it again", lot.Type("condemn\nq\n").Succeeded().Out);
    }

    [TestMethod]
    public void APersonsAcceptanceLapsesAtNewEvidenceAgainstTheLot()
    {
        using var lot = new TestLot(2);
        lot.TypeWithSilent($"DEAD1\nGOOD1\n{Good}\n", 1);
        Cog.Run("lot", "decide", lot.Path, "--by", "QA", "--reason", "none").Refused("--accept or --reject");
        Cog.Run("lot", "decide", lot.Path, "--accept", "--by", "QA", "--reason", " ").Refused("--reason");

        lot.Decide("--accept").Succeeded();
        lot.Type($"note #2 looked at again\nredo 2 to be sure\n\n{Good}q\n");
        JsonNode status = JsonNode.Parse(Cog.Run("lot", "status", lot.Path, "--json").Succeeded().Out);
        Assert.AreEqual("accept hold QA 主管", $"{status["decision"]} {status["decisionByPlan"]} {status["decided"]["by"]}");

        lot.TypeWithSilent("retry 1\n\nq\n", 1);
        Assert.AreEqual("hold", lot.Decision());
        Assert.Contains("That has lapsed", lot.Status().Out);
    }

    [TestMethod]
    [DataRow("--accept", "A1\nmajor\n\nq\n", "The plan said REJECT. QA 主管 decided to accept")]
    [DataRow("--accept", "q\n", "The plan said INCOMPLETE. QA 主管 decided to accept")]
    [DataRow("--reject", null, "The plan said ACCEPT. QA 主管 decided to reject")]
    public void APersonDecidesALotInAnyState(string choice, string typed, string said)
    {
        using var lot = new TestLot(2);
        lot.Type(typed ?? $"A1\n{Good}A2\n{Good}q\n");
        Assert.Contains(said, lot.Decide(choice).Succeeded().Out);
        Assert.AreEqual(choice[2..], lot.Decision());
    }

    [TestMethod]
    public void APersonsRejectionStandsUntilAPersonChangesIt()
    {
        using var lot = new TestLot(2);
        lot.TypeWithSilent($"DEAD1\nGOOD1\n{Good}\n", 1);
        lot.Decide("--reject").Succeeded();
        Assert.Contains("The plan said ACCEPT", lot.Type($"retry 1\n\n{Good}why 1 it works\nq\n").Out);
        Assert.AreEqual("reject", lot.Decision());
        lot.Decide("--accept").Succeeded();
        Assert.AreEqual("accept", lot.Decision());
    }
}
