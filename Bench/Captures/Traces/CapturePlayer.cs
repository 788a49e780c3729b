using System.Globalization;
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
    private double _seconds = double.NaN;
    private long _microseconds;
    private bool _clockWasTooFast;

    public CapturePlayer(Replay replay)
    {
        _replay = replay;
        _place = () => string.Create(CultureInfo.InvariantCulture, $"at {_seconds:0.000000} s");
    }

    private SimulatedModule Module => _replay.Module;

    public void Begin(bool hasReset)
    {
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

    public void Reset(double seconds, bool high)
    {
        bool isAtStart = double.IsNaN(_seconds);
        MoveTo(seconds);
        _replay.SetReset(high);
        _replay.Collect(_place);
        if (isAtStart)
        {
            // RES was at this level for an unknown time before the capture began.
            _replay.Clock.Advance(LongAgoMicroseconds);
        }
    }

    public void SpiByte(double seconds, bool isData, byte value, double leastClockHz)
    {
        MoveTo(seconds);
        CheckClock(leastClockHz, Module.Spec.MaxSpiHz);
        _byte[0] = value;
        _replay.Write(isData, _byte, 0, 1);
        _replay.Collect(_place);
    }

    public void I2cWrite(double seconds, int address, bool acknowledged, byte[] bytes, double leastClockHz)
    {
        // Other devices can share the bus. An address with no bytes is a program's search for devices.
        bool isPossible = address is >= FirstI2cAddress and <= LastI2cAddress;
        bool isOurs = _replay.I2cAddress == 0 ? isPossible : address == _replay.I2cAddress;
        if (!isOurs)
        {
            _replay.OtherAddresses.Add(address);
        }

        if (!isOurs || (acknowledged && bytes.Length == 0))
        {
            return;
        }

        MoveTo(seconds);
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
            Simulator.I2cDecoder.Split(bytes, bytes.Length, _replay.Write);
        }

        _replay.Collect(_place);
    }

    private void MoveTo(double seconds)
    {
        long microseconds = (long)Math.Round(Math.Clamp(seconds, -LongestSeconds, LongestSeconds) * 1e6);
        if (!double.IsNaN(_seconds))
        {
            _replay.Clock.Advance(Math.Max(0, microseconds - _microseconds));
        }

        _seconds = seconds;
        _microseconds = microseconds;
    }

    // The first time is enough, because the clock is the same for every byte. One per cent is left for the analyser's own clock.
    private void CheckClock(double hertz, int limit)
    {
        if (hertz > 1.01 * limit && !_clockWasTooFast)
        {
            _clockWasTooFast = true;
            Module.Rules.Add(RuleLog.ClockTooFast, $"the panel was clocked at {hertz:0} Hz or more; it takes {limit} Hz");
        }
    }
}
