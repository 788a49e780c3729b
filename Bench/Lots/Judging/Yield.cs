namespace CogFirmware.Bench.Lots;

/// <summary>How many of the panels that were started are good. Those that were left or withdrawn are among the bad.</summary>
/// <param name="Panels">The panels that were started, without one that is still being inspected.</param>
/// <param name="PassedFirst">Those against which nothing was ever recorded.</param>
/// <param name="Passed">Those whose latest verdict is a pass, with no error after it.</param>
internal sealed record Yield(int Panels, int PassedFirst, int Passed)
{
    public double? FirstPassPercent => Percent(PassedFirst);

    public double? FinalPercent => Percent(Passed);

    // With one decimal, and never rounded up to 100 while a panel is bad.
    private double? Percent(int good) =>
        Panels == 0 ? null : Math.Min(Math.Round(100.0 * good / Panels, 1), good < Panels ? 99.9 : 100);
}
