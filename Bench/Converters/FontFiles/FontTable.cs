namespace CogFirmware.Bench.Converters;

/// <summary>Reads the big-endian numbers of a part of a font file, and refuses the font if one lies outside that part.</summary>
/// <param name="name">What a message calls the part.</param>
internal sealed class FontTable(string name, byte[] bytes)
{
    public int Length => bytes.Length;

    public int Byte(long at) => at >= 0 && at < bytes.Length
        ? bytes[at]
        : throw new InputException($"This font is cut short or damaged: its {name} ends too soon.");

    public int SignedByte(long at) => (sbyte)Byte(at);

    public int Word(long at) => (Byte(at) << 8) | Byte(at + 1);

    public long DoubleWord(long at) => ((long)Word(at) << 16) + Word(at + 2);
}
