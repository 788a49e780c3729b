namespace CogFirmware.Bench.Captures;

/// <summary>Finds clock pulses that are only one sample long. Where there are such pulses, others may have been missed.</summary>
/// <remarks>
/// Most CSV and VCD files do not state their sample rate. Changes are seen only at samples, so the shortest step between two
/// changes is then taken for one sample, as long as the other steps are multiples of it.
/// </remarks>
/// <param name="statedPeriod">The time between two samples, if the capture states it.</param>
internal sealed class ShortPulses(double? statedPeriod)
{
    // Files round their times, so a step may be this far from a whole number of samples, for each sample in it.
    private const double Rounding = 0.05;

    private double _shortestStep = double.PositiveInfinity;
    private double _lastClockEdge = double.NegativeInfinity;
    private bool _sawStepBetweenSamples;

    public Tally Tally { get; } = new(
        "the sample rate is too low: a clock pulse is only one sample long",
        "The capture is too slow to be sure of every bit, so all findings are unsure. Sample at four times the clock or more.");

    /// <summary>The longest that one sample can be.</summary>
    public double SamplePeriod => statedPeriod ?? _shortestStep;

    /// <param name="bitsAreDamaged">Whether the decoder met signs of lost or wrong bits.</param>
    /// <remarks>A simulator's exact times also have pulses of one step. So with no stated rate, damage must show too.</remarks>
    public bool ShowASlowCapture(bool bitsAreDamaged) =>
        Tally.Happened && (statedPeriod is not null || (bitsAreDamaged && !_sawStepBetweenSamples));

    /// <summary>Takes the time from one change of any wire to the next.</summary>
    public void AddStep(double step)
    {
        if (statedPeriod is not null || step <= 0)
        {
            return;
        }

        double samples = step / _shortestStep;
        if (samples < 0.6)
        {
            // What was taken for one sample was at least two.
            Tally.Clear();
            _sawStepBetweenSamples = false;
        }
        else
        {
            double whole = Math.Round(samples);
            _sawStepBetweenSamples |= Math.Abs(samples - whole) > Rounding * whole;
        }

        _shortestStep = Math.Min(_shortestStep, step);
    }

    public void AddClockEdge(double time, bool isSelected)
    {
        if (isSelected && time - _lastClockEdge < 1.5 * SamplePeriod)
        {
            Tally.Add(time);
        }

        _lastClockEdge = time;
    }
}
