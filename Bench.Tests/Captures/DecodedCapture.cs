using System.Text;

namespace CogFirmware.Bench.Tests;

/// <summary>What a capture delivered, as words: cAF is a command, d55 is data, and 3F:00AF is an I2C write.</summary>
internal sealed class DecodedCapture : IBusTraffic
{
    private readonly List<string> _words = [];

    public string Traffic => string.Join(' ', _words);

    public List<double> Seconds { get; } = [];

    public double LeastClockHz { get; private set; }

    public string Messages { get; private set; } = "";

    public static DecodedCapture Of(string text, string? channels = null) => Of(Encoding.UTF8.GetBytes(text), channels);

    public static DecodedCapture Of(byte[] file, string? channels = null)
    {
        using var cog = new Cog();
        using var messages = new StringWriter();
        var decoded = new DecodedCapture();
        Capture.Play(cog.Save("capture", file), channels, decoded, new Terminal(TextReader.Null, TextWriter.Null, messages));
        decoded.Messages = messages.ToString();
        return decoded;
    }

    public void Begin(bool hasReset, Timebase timebase) => _words.AddRange(hasReset ? ["RES"] : []);

    public void Reset(double time, bool high) => Add(high ? "high" : "low", time, 0);

    public void SpiByte(double time, bool isData, byte value, double leastClockHz) =>
        Add((isData ? "d" : "c") + Convert.ToHexString([value]), time, leastClockHz);

    public void I2cWrite(double time, int address, bool acknowledged, byte[] bytes, double leastClockHz) =>
        Add($"{address:X2}{(acknowledged ? ':' : '?')}{Convert.ToHexString(bytes)}", time, leastClockHz);

    private void Add(string word, double time, double leastClockHz)
    {
        _words.Add(word);
        Seconds.Add(time);
        LeastClockHz = Math.Max(LeastClockHz, leastClockHz);
    }
}
