using System.Globalization;

namespace CogFirmware.Bench.Lots;

/// <summary>The plan for one class of defect: single sampling by ISO 2859-1 and ANSI Z1.4.</summary>
/// <param name="Aql">The acceptance quality limit, in percent.</param>
/// <param name="Sample">How many units to inspect.</param>
/// <param name="Accept">The most defective units at which the lot is accepted.</param>
/// <param name="Reject">The fewest at which it is rejected.</param>
internal sealed record SamplingPlan(decimal Aql, int Sample, int Accept, int Reject)
{
    /// <summary>The general levels, and then the special ones.</summary>
    public static readonly string[] Levels = ["I", "II", "III", "S-1", "S-2", "S-3", "S-4"];

    // A master table has a row for each code letter, with its sample size, and a column for each AQL.
    public static readonly decimal[] Aqls = [0.10m, 0.15m, 0.25m, 0.4m, 0.65m, 1.0m, 1.5m, 2.5m, 4.0m, 6.5m];
    private const string Letters = "ABCDEFGHJKLMNPQR";
    private static readonly int[] SampleSizes = [2, 3, 5, 8, 13, 20, 32, 50, 80, 125, 200, 315, 500, 800, 1250, 2000];

    // The table of code letters has a row for each range of lot sizes, and a column for each level.
    private static readonly int[] LargestLots =
        [8, 15, 25, 50, 90, 150, 280, 500, 1200, 3200, 10_000, 35_000, 150_000, 500_000, int.MaxValue];

    private static readonly string[] LettersByLevel =
    [
        "AABCCDEFGHJKLMN", "ABCDEFGHJKLMNPQ", "BCDEFGHJKLMNPQR",
        "AAAABBBBCCCCDDD", "AAABBBCCCDDDEEE", "AABBCCDDEEFFGGH", "AABCCDEEFGGHJJK",
    ];

    // Every column of a master table holds the same run of acceptance numbers, each column one row higher than the last.
    // An arrow means that the nearest plan above or below is used, with its sample size.
    private const int ArrowUp = -1;
    private const int ArrowDown = -2;
    private static readonly int[] NormalRun = [0, ArrowUp, ArrowDown, 1, 2, 3, 5, 7, 10, 14, 21];
    private static readonly int[] TightenedRun = [0, ArrowDown, ArrowDown, 1, 2, 3, 5, 8, 12, 18];

    // The rows where those runs start in the first column.
    private const char NormalStart = 'K';
    private const char TightenedStart = 'L';

    public static char Letter(int lotSize, string level)
    {
        int range = Array.FindIndex(LargestLots, largest => lotSize <= largest);
        return LettersByLevel[Array.IndexOf(Levels, level)][range];
    }

    public static decimal ReadAql(string option, string text)
    {
        string number = text.Replace(',', '.').TrimEnd('%');
        if (!decimal.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal aql)
            || !Aqls.Contains(aql))
        {
            string choices = string.Join(", ", Aqls);
            throw new InputException($"{option} cannot be {InputException.Quote(text)}. It takes an AQL of: {choices}.");
        }

        // The table's own value, so that 1 is written as 1.0.
        return Aqls[Array.IndexOf(Aqls, aql)];
    }

    public static SamplingPlan For(int lotSize, string level, decimal aql, bool isTightened = false)
    {
        int[] run = isTightened ? TightenedRun : NormalRun;
        int firstRow = Letters.IndexOf(isTightened ? TightenedStart : NormalStart) - Array.IndexOf(Aqls, aql);
        int row = Letters.IndexOf(Letter(lotSize, level));

        // Above and below the run, the arrows point to its ends.
        int place = Math.Clamp(row - firstRow, 0, run.Length - 1);
        while (run[place] is ArrowUp or ArrowDown)
        {
            place += run[place] == ArrowUp ? -1 : 1;
        }

        int accept = run[place];
        return new SamplingPlan(aql, Math.Min(lotSize, SampleSizes[firstRow + place]), accept, accept + 1);
    }

    /// <summary>With every unit inspected, the share of bad units is known. The lot is accepted up to the AQL itself.</summary>
    public static SamplingPlan ForEveryUnit(int lotSize, decimal aql)
    {
        int accept = (int)decimal.Floor(lotSize * aql / 100);
        return new SamplingPlan(aql, lotSize, accept, accept + 1);
    }

    /// <summary>How likely a lot is to be accepted when this share of its units is bad.</summary>
    public double ChanceToAccept(double badShare, int lotSize)
    {
        if (Sample >= lotSize)
        {
            // Every unit is inspected, so there is no chance in it.
            double badUnits = Math.Ceiling(Math.Round(badShare * lotSize, 6));
            return badUnits <= Accept ? 1 : 0;
        }

        return 1 - Binomial.ChanceOfAtLeast(Reject, Sample, badShare);
    }
}
