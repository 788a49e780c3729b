using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>How a converter packs dots into bytes.</summary>
/// <param name="Upright">Whether a byte is 8 dots down, rather than across.</param>
/// <param name="AcrossFirst">Whether the next byte lies to the right, rather than below.</param>
/// <param name="LowBitFirst">Whether bit 0 is the top or left dot.</param>
internal sealed record Layout(bool Upright, bool AcrossFirst, bool LowBitFirst)
{
    public static IReadOnlyDictionary<string, Layout> ByName { get; } = new Dictionary<string, Layout>
    {
        ["pages"] = new(true, true, true),
        ["rows"] = new(false, true, false),
        ["pages-msb"] = new(true, true, false),
        ["rows-lsb"] = new(false, true, true),
        ["columns"] = new(true, false, true),
        ["columns-msb"] = new(true, false, false),
        ["strips"] = new(false, false, false),
        ["strips-lsb"] = new(false, false, true),
    };

    public static string Names => string.Join(", ", ByName.Keys);

    /// <summary>Whether each row follows the last dot of the row before it, and not the last byte.</summary>
    public bool IsUnpadded { get; private init; }

    public string Name => ByName.First(known => known.Value == this with { IsUnpadded = false }).Key;

    public long Length(Size size) => IsUnpadded ? (((long)size.Width * size.Height) + 7) / 8 : (long)Across(size) * Down(size);

    /// <summary>This layout, or its unpadded form, if that needs just so many bytes. Otherwise null.</summary>
    public Layout? Fitted(Size size, int bytes)
    {
        Layout unpadded = this with { IsUnpadded = !Upright && AcrossFirst };
        return new[] { this, unpadded }.FirstOrDefault(layout => layout.Length(size) == bytes);
    }

    public bool IsSet(IReadOnlyList<byte> bytes, Size size, int x, int y)
    {
        (int column, int row, int dot) = Upright ? (x, y / 8, y % 8) : (x / 8, y, x % 8);
        int index = AcrossFirst ? (row * Across(size)) + column : (column * Down(size)) + row;
        if (IsUnpadded)
        {
            (index, dot) = Math.DivRem((y * size.Width) + x, 8);
        }

        int bit = LowBitFirst ? dot : 7 - dot;
        return ((bytes[index] >> bit) & 1) != 0;
    }

    private int Across(Size size) => Upright ? size.Width : (size.Width + 7) / 8;

    private int Down(Size size) => Upright ? (size.Height + 7) / 8 : size.Height;
}
