namespace CogFirmware.Bench.Tests;

[TestClass]
public class SamplingPlanTests
{
    private static readonly string[] Levels = ["S-1", "S-2", "S-3", "S-4", "I", "II", "III"];
    private static readonly decimal[] Aqls = [0.1m, 0.15m, 0.25m, 0.4m, 0.65m, 1m, 1.5m, 2.5m, 4m, 6.5m];

    // The standard's master tables with their arrows followed: a code letter, then sample:Ac for each of those AQLs.
    // docs/sampling.md says what these values were checked against.
    private static readonly string[] Normal =
    [
        "A    125:0    80:0    50:0    32:0    20:0    13:0     8:0     5:0     3:0     2:0",
        "B    125:0    80:0    50:0    32:0    20:0    13:0     8:0     5:0     3:0     2:0",
        "C    125:0    80:0    50:0    32:0    20:0    13:0     8:0     5:0     3:0     8:1",
        "D    125:0    80:0    50:0    32:0    20:0    13:0     8:0     5:0    13:1     8:1",
        "E    125:0    80:0    50:0    32:0    20:0    13:0     8:0    20:1    13:1    13:2",
        "F    125:0    80:0    50:0    32:0    20:0    13:0    32:1    20:1    20:2    20:3",
        "G    125:0    80:0    50:0    32:0    20:0    50:1    32:1    32:2    32:3    32:5",
        "H    125:0    80:0    50:0    32:0    80:1    50:1    50:2    50:3    50:5    50:7",
        "J    125:0    80:0    50:0   125:1    80:1    80:2    80:3    80:5    80:7   80:10",
        "K    125:0    80:0   200:1   125:1   125:2   125:3   125:5   125:7  125:10  125:14",
        "L    125:0   315:1   200:1   200:2   200:3   200:5   200:7  200:10  200:14  200:21",
        "M    500:1   315:1   315:2   315:3   315:5   315:7  315:10  315:14  315:21  200:21",
        "N    500:1   500:2   500:3   500:5   500:7  500:10  500:14  500:21  315:21  200:21",
        "P    800:2   800:3   800:5   800:7  800:10  800:14  800:21  500:21  315:21  200:21",
        "Q   1250:3  1250:5  1250:7 1250:10 1250:14 1250:21  800:21  500:21  315:21  200:21",
        "R   2000:5  2000:7 2000:10 2000:14 2000:21 1250:21  800:21  500:21  315:21  200:21",
    ];

    private static readonly string[] Tightened =
    [
        "A    200:0   125:0    80:0    50:0    32:0    20:0    13:0     8:0     5:0     3:0",
        "B    200:0   125:0    80:0    50:0    32:0    20:0    13:0     8:0     5:0     3:0",
        "C    200:0   125:0    80:0    50:0    32:0    20:0    13:0     8:0     5:0    13:1",
        "D    200:0   125:0    80:0    50:0    32:0    20:0    13:0     8:0    20:1    13:1",
        "E    200:0   125:0    80:0    50:0    32:0    20:0    13:0    32:1    20:1    13:1",
        "F    200:0   125:0    80:0    50:0    32:0    20:0    50:1    32:1    20:1    20:2",
        "G    200:0   125:0    80:0    50:0    32:0    80:1    50:1    32:1    32:2    32:3",
        "H    200:0   125:0    80:0    50:0   125:1    80:1    50:1    50:2    50:3    50:5",
        "J    200:0   125:0    80:0   200:1   125:1    80:1    80:2    80:3    80:5    80:8",
        "K    200:0   125:0   315:1   200:1   125:1   125:2   125:3   125:5   125:8  125:12",
        "L    200:0   500:1   315:1   200:1   200:2   200:3   200:5   200:8  200:12  200:18",
        "M    800:1   500:1   315:1   315:2   315:3   315:5   315:8  315:12  315:18  200:18",
        "N    800:1   500:1   500:2   500:3   500:5   500:8  500:12  500:18  315:18  200:18",
        "P    800:1   800:2   800:3   800:5   800:8  800:12  800:18  500:18  315:18  200:18",
        "Q   1250:2  1250:3  1250:5  1250:8 1250:12 1250:18  800:18  500:18  315:18  200:18",
        "R   2000:3  2000:5  2000:8 2000:12 2000:18 1250:18  800:18  500:18  315:18  200:18",
    ];

    // A range of lot sizes, and its code letter at each of those levels.
    [TestMethod]
    [DataRow(2, 8, "AAAAAAB")]
    [DataRow(9, 15, "AAAAABC")]
    [DataRow(16, 25, "AABBBCD")]
    [DataRow(26, 50, "ABBCCDE")]
    [DataRow(51, 90, "BBCCCEF")]
    [DataRow(91, 150, "BBCDDFG")]
    [DataRow(151, 280, "BCDEEGH")]
    [DataRow(281, 500, "BCDEFHJ")]
    [DataRow(501, 1200, "CCEFGJK")]
    [DataRow(1201, 3200, "CDEGHKL")]
    [DataRow(3201, 10000, "CDFGJLM")]
    [DataRow(10001, 35000, "CDFHKMN")]
    [DataRow(35001, 150000, "DEGJLNP")]
    [DataRow(150001, 500000, "DEGJMPQ")]
    [DataRow(500001, int.MaxValue, "DEHKNQR")]
    public void PlansAreTheStandardsAndNoSampleExceedsTheLot(int smallest, int largest, string letters)
    {
        foreach (int size in new[] { smallest, largest })
        {
            foreach ((string level, char letter) in Levels.Zip(letters))
            {
                Assert.AreEqual(letter, SamplingPlan.Letter(size, level));
                CollectionAssert.AreEqual(Expected(Normal, letter, size), Row(size, level, isTightened: false), level);
                CollectionAssert.AreEqual(Expected(Tightened, letter, size), Row(size, level, isTightened: true), level);
            }
        }
    }

    [TestMethod]
    [DataRow("--size 1,000 --level 2", "Lot of 1000, general level II (code letter J), single sampling, normal inspection.")]
    [DataRow("--size 1.200.000 --level s2", "Lot of 1200000, special level S-2 (code letter E)")]
    [DataRow("--size 1000 --inspection Tightened", "tightened inspection.\nInspect 125 units")]
    [DataRow("--size 500 --all", "Inspect all 500 units.")]
    public void PlansAreChosenAsPeopleTypeThem(string options, string expected) =>
        Assert.Contains(expected, Cog.Run(["lot", "plan", .. options.Split(' ')]).Succeeded().Out.ReplaceLineEndings("\n"));

    [TestMethod]
    [DataRow(66, 0, 0)]
    [DataRow(200, 1, 3)]
    [DataRow(500, 3, 7)]
    [DataRow(200_000, 1300, 3000)]
    public void WithEveryUnitInspectedTheAqlIsTheLimit(int size, int major, int minor)
    {
        LotPlan plan = LotPlan.For(size, "II", 0.65m, 1.5m, isTightened: false, isAll: true);
        Assert.AreEqual(new SamplingPlan(0.65m, size, major, major + 1), plan.Major);
        Assert.AreEqual(new SamplingPlan(1.5m, size, minor, minor + 1), plan.Minor);
    }

    [TestMethod]
    [DataRow("--all", "Lot of 20, no sampling")]
    [DataRow("--inspection tightened --level S-1", "tightened inspection")]
    public void TheKindOfPlanIsKeptWithTheLot(string options, string expected)
    {
        using var lot = new TestLot(20, "COG12832TM550", options.Split(' '));
        LotPlan plan = new LotReader(lot.Path).Lot.Plan;
        Assert.Contains(expected, PlanText.Describe(plan));
        Assert.IsTrue(plan.IsStandard());
    }

    [TestMethod]
    public void ALargeLotOfWhichEveryUnitIsInspectedOpens()
    {
        using var lot = new TestLot(100_000, "COG12832TM550", "--all");
        LotPlan plan = new LotReader(lot.Path).Lot.Plan;

        // 1.5% of the lot.
        Assert.AreEqual(1500, plan.Minor.Accept);
    }

    [TestMethod]
    public void AnEditedPlanIsNotStandard()
    {
        var plan = new LotPlan(500, "II", new SamplingPlan(0.65m, 80, 1, 2), new SamplingPlan(1.50m, 50, 2, 3));
        Assert.IsTrue(plan.IsStandard());
        LotPlan[] edited =
        [
            plan with { Size = 5000 },
            plan with { Level = "IV" },
            plan with { IsTightened = true },
            plan with { IsAll = true },
            plan with { Major = plan.Major with { Accept = 2, Reject = 3 } },
            plan with { Minor = plan.Minor with { Aql = 99 } },
        ];
        Assert.IsEmpty(edited.Where(one => one.IsStandard()));
    }

    [TestMethod]
    public void TheCommandGivesTheDefaultPlanAndItsRisk()
    {
        Assert.AreEqual(
            """{"major":{"sample":80,"accept":1,"reject":2},"minor":{"sample":50,"accept":2,"reject":3}}""" + "\n",
            Cog.Run("lot", "plan", "--size", "500", "--json").Succeeded().Out);

        // 0.95^20 is 35.8 %; and 0.95^80 + 80 × 0.05 × 0.95^79 is 8.6 %.
        Assert.MatchesRegex(
            @"major +81\.8% +60\.3% +35\.8%",
            Cog.Run("lot", "plan", "--size", "100", "--level", "ii").Succeeded().Out);
        Assert.MatchesRegex(@"major .* 8\.6%", Cog.Run("lot", "plan", "--size", "1000").Succeeded().Out);
        Assert.Contains("Every unit is inspected for major defects", Cog.Run("lot", "plan", "--size", "10").Succeeded().Out);
    }

    [TestMethod]
    public void BadPlansAreRefused()
    {
        Cog.Run("lot", "plan", "--size", "1").Refused("from 2");
        Cog.Run("lot", "plan", "--size", "10,00").Refused("'10,00'");
        Cog.Run("lot", "plan", "--size", "50", "--inspection", "reduced").Refused("normal, tightened");
        Cog.Run("lot", "plan", "--size", "many").Refused("'many'");
        Cog.Run("lot", "plan", "--size", "50", "--level", "S-5").Refused("I, II, III, S-1");
        Cog.Run("lot", "plan", "--size", "50", "--minor", "10").Refused("--minor", "0.4, 0.65, 1.0, 1.5, 2.5");
    }

    private static SamplingPlan[] Row(int lotSize, string level, bool isTightened) =>
        [.. Aqls.Select(aql => SamplingPlan.For(lotSize, level, aql, isTightened))];

    private static SamplingPlan[] Expected(string[] table, char letter, int lotSize)
    {
        SamplingPlan Read(string cell, decimal aql)
        {
            int[] numbers = [.. cell.Split(':').Select(int.Parse)];
            return new SamplingPlan(aql, Math.Min(lotSize, numbers[0]), numbers[1], numbers[1] + 1);
        }

        string[] cells = table.Single(row => row[0] == letter)[1..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return [.. cells.Zip(Aqls, Read)];
    }
}
