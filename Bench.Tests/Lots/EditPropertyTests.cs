using System.Reflection;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>Random inspections, with random edits between them. Both faces edit a lot through <see cref="UnitEdits"/>.</summary>
[TestClass]
public class EditPropertyTests
{
    private const int Seeds = 25;
    private const int Moves = 40;

    private static readonly Dictionary<string, Action<UnitEdits, LotEntry, string>> Edits = new()
    {
        [nameof(UnitEdits.Serial)] = (edits, unit, serial) => edits.Serial(unit, serial),
        [nameof(UnitEdits.Note)] = (edits, unit, serial) => edits.Note(unit, serial),
        [nameof(UnitEdits.Photo)] = (edits, unit, _) => edits.Photo(unit, "chip.png", "image/png", [1]),
        [nameof(UnitEdits.TakeBackPhoto)] = (edits, unit, _) => edits.TakeBackPhoto(unit),
        [nameof(UnitEdits.Defect)] = (edits, unit, _) => edits.Defect(unit, Grade.Minor, DefectKind.Pins, null),

        // A face offers this only straight after the defect.
        [nameof(UnitEdits.TakeBackDefect)] = (edits, unit, _) =>
        {
            edits.Defect(unit, Grade.Minor, DefectKind.Pins, null);
            edits.TakeBackDefect(unit);
        },
        [nameof(UnitEdits.Keep)] = (edits, unit, _) => edits.Keep(unit),
        [nameof(UnitEdits.Why)] = (edits, unit, _) => edits.Why(unit, "it was dust"),
        [nameof(UnitEdits.Withdraw)] = (edits, unit, _) => edits.Withdraw(unit, "it fell"),
        [nameof(UnitEdits.Condemn)] = (edits, unit, _) => edits.Condemn(unit),
        [nameof(UnitEdits.PointOut)] = (edits, _, serial) => edits.PointOut(serial, new FolderMemory([]), isSimulated: true),
        [nameof(UnitEdits.DenyResubmission)] = (edits, _, _) => edits.DenyResubmission("other panels"),
    };

    [TestMethod]
    public void EveryEditIsTried()
    {
        IEnumerable<string> offered = typeof(UnitEdits)
            .GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            .Select(method => method.Name)
            .Except([nameof(UnitEdits.UnitOf), nameof(UnitEdits.CheckReason)]);
        CollectionAssert.AreEquivalent(offered.ToArray(), Edits.Keys);
    }

    // At AQL 6.5, a lot of 26 has a sample of 2 at level S-1, and one defect rejects it. At level II it has 8, and two do.
    [TestMethod]
    [DataRow("S-1")]
    [DataRow("II")]
    public void NoEditLowersACountCompletesASampleOrAcceptsALot(string level)
    {
        HashSet<Decision> reached = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            using var lot = new TestLot(26, "COG12832TM550", "--level", level, "--major", "6.5", "--minor", "6.5");
            TestRecords.Append(lot, new EarlierLotRecord("0123abcd", "before", TestRecords.At, Decision.Reject));
            using var file = new LotWriter(lot.Path);
            var dice = new Random(seed);
            for (int move = 0; move < Moves; move++)
            {
                // In some lots the edits start early, and in others only when the sample is complete.
                if (move <= seed % 16 || dice.Next(3) == 0)
                {
                    Inspect(file, dice, badLuckIn: 10 + (2 * seed));
                }
                else
                {
                    Edit(file, dice, $"seed {seed}, move {move}");
                }

                reached.Add(file.Lot.Assessment.Decision);
            }
        }

        CollectionAssert.AreEquivalent(Enum.GetValues<Decision>(), reached.ToArray());
    }

    private static int[] Counts(Assessment found) =>
    [
        found.Major.Bad, found.Minor.Bad, found.Major.Worst.Count, found.Minor.Worst.Count,
        found.Doubts.OfType<RepeatedSerial>().Count(), found.NeedsMorePanels ? 1 : 0,
    ];

    private static LotEntry AnyUnit(Lot lot, Random dice) => lot.Latest(dice.Next(1, lot.NextNumber));

    private static void Edit(LotWriter file, Random dice, string where)
    {
        Assessment before = file.Lot.Assessment;
        string name = dice.Next(2) == 0 ? nameof(UnitEdits.Serial) : Edits.Keys.ElementAt(dice.Next(Edits.Count));
        file.Operator = $"operator {dice.Next(3)}";
        try
        {
            var edits = new UnitEdits(file, new SerialNumbers(file.Lot));
            Edits[name](edits, AnyUnit(file.Lot, dice), $"SN-{dice.Next(1, file.Lot.NextNumber + 2)}");
        }
        catch (Refusal)
        {
            return;
        }

        Assessment after = file.Lot.Assessment;
        Assert.IsTrue(Counts(before).Zip(Counts(after)).All(count => count.First <= count.Second), $"{name}, {where}");

        // These two end a unit as a major defect, which a plan may allow.
        bool mayAccept = name is nameof(UnitEdits.Withdraw) or nameof(UnitEdits.Condemn) && after.Major.Plan.Accept > 0;
        Assert.IsTrue(mayAccept || after.Decision != Decision.Accept || before.Decision == Decision.Accept, $"{name}, {where}");
    }

    private static void Inspect(LotWriter file, Random dice, int badLuckIn)
    {
        Lot lot = file.Lot;
        BeginRecord unit = lot.Units.Count > 0 && dice.Next(3) == 0
            ? UnitQueue.Redo(AnyUnit(lot, dice), "to be sure")
            : new BeginRecord(lot.NextNumber, $"SN-{lot.NextNumber}");
        file.Append(unit);
        int luck = dice.Next(badLuckIn);
        if (luck < 2)
        {
            file.Append(new DefectRecord(unit.Number, luck == 0 ? null : Grade.Minor, "all-on"));
        }

        UnitRecord result = luck switch
        {
            < 3 => TestRecords.Error(unit.Number, Protocol.AbortReason),
            3 => TestRecords.Error(unit.Number, "The board was reset."),
            4 => TestRecords.Failed(unit.Number),
            _ => TestRecords.Passed(unit.Number),
        };
        file.Append(result with { Serial = unit.Serial, Source = $"test/{lot.RecordCount}" });
    }
}
