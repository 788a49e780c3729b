using CogFirmware.Simulator;

namespace CogFirmware.Bench.Captures;

/// <summary>Feeds a decoded capture to a replay, with its real times.</summary>
internal sealed class CapturePlayer : IBusTraffic
{
    private const int FirstI2cAddress = 0x3C;
    private const int LastI2cAddress = 0x3F;
    private const int FastestI2cHz = 400_000;
    private const long LongAgoMicroseconds = 1_000_000;
    private const double LongestSeconds = 1e9;

    private readonly Replay _replay;
    private readonly Func<string> _place;
    private readonly byte[] _byte = new byte[1];
    private Timebase _timebase = new(SamplePeriod: null);
    private double _time = double.NaN;
    private long _microseconds;
    private bool _clockWasTooFast;

    public CapturePlayer(Replay replay)
    {
        _replay = replay;
        _place = () => "at " + _timebase.Describe(_time, "0.000000");
    }

    private SimulatedModule Module => _replay.Module;

    /// <param name="address">An address on the bus.</param>
    /// <param name="known">The module's address, or 0 while it may be any of those that its straps can select.</param>
    public static bool IsModuleAddress(int address, int known) =>
        known == 0 ? address is >= FirstI2cAddress and <= LastI2cAddress : address == known;

    public void Begin(bool hasReset, Timebase timebase)
    {
        _timebase = timebase;
        _replay.HasRealTimes = true;
        if (!hasReset)
        {
            // With no channel for RES, the capture cannot break its rules.
            Module.SetReset(false);
            _replay.Clock.Advance(LongAgoMicroseconds);
            Module.SetReset(true);
            _replay.Clock.Advance(LongAgoMicroseconds);
        }
    }

    public void Reset(double time, bool high)
    {
        bool isAtStart = double.IsNaN(_time);
        MoveTo(time);
        _replay.SetReset(high);
        _replay.Collect(_place);
        if (isAtStart)
        {
            // RES was at this level for an unknown time before the capture began.
            _replay.Clock.Advance(LongAgoMicroseconds);
        }
    }

    public void SpiByte(double time, bool isData, byte value, double leastClockHz)
    {
        MoveTo(time);
        CheckClock(leastClockHz, Module.Spec.MaxSpiHz);
        _byte[0] = value;
        _replay.Write(isData, _byte, 0, 1);
        _replay.Collect(_place);
    }

    public void I2cWrite(double time, int address, bool acknowledged, byte[] bytes, double leastClockHz)
    {
        // Other devices can share the bus. An address with no bytes is a program's search for devices.
        bool isOurs = IsModuleAddress(address, _replay.I2cAddress);
        if (!isOurs)
        {
            _replay.OtherAddresses.Add(address);
        }

        if (!isOurs || (acknowledged && bytes.Length == 0))
        {
            return;
        }

        MoveTo(time);
        if (!Module.Spec.Chip.HasI2c)
        {
            Module.Rules.Add(Replay.NoI2c, $"the controller of {Module.Spec.Name} has no I2C; the ST7567A and ST7567S have");
        }
        else if (!acknowledged)
        {
            Module.Rules.Add(Replay.NoAcknowledge, $"nothing answered at I2C address 0x{address:X2}");
        }
        else
        {
            _replay.I2cAddress = address;
            CheckClock(leastClockHz, FastestI2cHz);
            I2cDecoder.Split(bytes, bytes.Length, _replay.Write);
        }

        _replay.Collect(_place);
    }

    private void MoveTo(double time)
    {
        long microseconds = (long)Math.Round(Math.Clamp(time, -LongestSeconds, LongestSeconds) * 1e6);
        if (!double.IsNaN(_time))
        {
            // Times with no unit must break no rule of time, so every wait is then taken to be long enough.
            _replay.Clock.Advance(_timebase.IsSeconds ? Math.Max(0, microseconds - _microseconds) : LongAgoMicroseconds);
        }

        _time = time;
        _microseconds = microseconds;
    }

    // The first time is enough, because the clock is the same for every byte. One per cent is left for the analyser's own clock.
    private void CheckClock(double hertz, int limit)
    {
        if (_timebase.IsSeconds && hertz > 1.01 * limit && !_clockWasTooFast)
        {
            _clockWasTooFast = true;
            Module.Rules.Add(RuleLog.ClockTooFast, $"the panel was clocked at {hertz:0} Hz or more; it takes {limit} Hz");
        }
    }
}
