using CogFirmware.Display;

namespace CogFirmware.Bench.Captures;

/// <summary>Prints traffic with one byte on each line: when it came, its kind, its value and its meaning.</summary>
/// <param name="output">Takes the lines.</param>
/// <param name="module">Whose commands these are. With none, a module that has the traffic's bus is assumed.</param>
internal sealed class ByteList(TextWriter output, ModuleChoice? module) : IBusTraffic
{
    private Timebase _timebase = new(SamplePeriod: null);
    private CommandFollower? _follower;
    private bool _isResetHigh = true;

    public void Begin(bool hasReset, Timebase timebase) => _timebase = timebase;

    public void Reset(double time, bool high) => Reset(Place(time), high);

    public void SpiByte(double time, bool isData, byte value, double leastClockHz) => Bytes(Place(time), isData, [value]);

    public void I2cWrite(double time, int address, bool acknowledged, byte[] bytes, double leastClockHz)
    {
        string place = Place(time);
        bool isOurs = CapturePlayer.IsModuleAddress(address, module?.Address ?? 0);
        string meaning = (acknowledged, isOurs) switch
        {
            (false, _) => "nothing answered",
            (true, false) => "another device",
            _ => "write",
        };
        Print(place, "address", $"0x{address:X2}", meaning);
        if (acknowledged && isOurs)
        {
            Follow(Panel.Cog12832Tm550);
            Simulator.I2cDecoder.Split(
                bytes, bytes.Length, (isData, all, offset, count) => Bytes(place, isData, all.AsSpan(offset, count)));
        }
        else
        {
            Array.ForEach(bytes, value => Print(place, "other", $"0x{value:X2}", ""));
        }
    }

    public void Reset(string place, bool high)
    {
        _isResetHigh = high;
        _follower?.SetReset(high);
        Print(place, "reset", high ? "1" : "0", high ? "RES is high" : "RES is low");
    }

    public void Bytes(string place, bool isData, ReadOnlySpan<byte> bytes)
    {
        CommandFollower follower = Follow(Panel.Cog12864C378);
        foreach (byte value in bytes)
        {
            Print(place, isData ? "data" : "command", $"0x{value:X2}", follower.Take(isData, value));
        }
    }

    private CommandFollower Follow(Panel assumed)
    {
        if (_follower is null)
        {
            _follower = new CommandFollower((module ?? new ModuleChoice(assumed.Name, assumed)).Spec);
            _follower.SetReset(_isResetHigh);
        }

        return _follower;
    }

    private string Place(double time) => _timebase.Describe(time, "0.000000000");

    private void Print(string place, string kind, string value, string meaning) =>
        output.WriteLine($"{place,-15} {kind,-8} {value,-5} {meaning}".TrimEnd());
}
