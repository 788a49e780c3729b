using CogFirmware.Station;
using static CogFirmware.Bench.Tests.TestRecords;

namespace CogFirmware.Bench.Tests;

/// <summary>Records that are good JSON with a good checksum, and yet must not be taken at their word.</summary>
[TestClass]
public class ImpossibleRecordTests
{
    [TestMethod]
    public void APassWithAStepThatWasNotRunIsRefused()
    {
        using var lot = new TestLot(2);
        Append(lot, Passed(1) with { Steps = new() { ["all-on"] = Grade.Pass, ["all-off"] = Grade.NotRun } });
        lot.Status().Refused("not all of its steps");
    }

    [TestMethod]
    public void ABoardsMinorDoesNotCountAgainBesideTheDefectThatItsKindRaised()
    {
        using var lot = new TestLot(5);
        lot.Type($"A\nminor open column 3\n{TestLot.AllGood}q\n");
        Defect defect = LotReader.Read(lot.Path).Entries[0].Defects.Single();
        Assert.AreEqual((Grade.Major, DefectKind.Open), (defect.Class, defect.Kind));
    }

    [TestMethod]
    public void APlanThatNeitherAcceptsNorRejectsSomeCountIsRefused()
    {
        using var lot = new TestLot(2);
        File.WriteAllText(lot.Path, File.ReadAllText(lot.Path).Replace("\"reject\":1", "\"reject\":2"));
        lot.Status().Refused("the sampling plan is impossible");
    }

    [TestMethod]
    public void AResultThatTheBoardHoldsIsNotGivenToAUnitOfAnEarlierRun()
    {
        using var lot = new TestLot(2);
        Append(lot, new BeginRecord(1, "A"));
        Assert.AreEqual("A", LotReader.Read(lot.Path).OnBoard.Serial);
        Append(lot, new RunRecord(At, Simulated: true, "1.1.0", "spi", 0));
        Assert.IsNull(LotReader.Read(lot.Path).OnBoard);
    }
}
