namespace CogFirmware.Bench.Lots;

internal static class Binomial
{
    /// <summary>The chance of finding at least so many bad units, if each unit is bad with this chance.</summary>
    public static double ChanceOfAtLeast(int bad, int units, double badShare)
    {
        // In logarithms, because the chance of no bad unit in a large lot is too small for a double.
        double logChance = units * Math.Log(1 - badShare);
        double ofFewer = 0;
        for (int found = 0; found < bad && found <= units; found++)
        {
            ofFewer += Math.Exp(logChance);
            logChance += Math.Log((units - found) * badShare / ((found + 1) * (1 - badShare)));
        }

        return Math.Max(0, 1 - ofFewer);
    }
}
