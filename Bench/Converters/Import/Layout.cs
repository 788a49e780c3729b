using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>How a converter packs dots into values, which are usually bytes.</summary>
/// <param name="Upright">Whether the dots of a value run down, rather than across.</param>
/// <param name="AcrossFirst">Whether the next value lies to the right, rather than below.</param>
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

    /// <summary>The dots in one value: 8, 16 or 32.</summary>
    public int Bits { get; init; } = 8;

    /// <summary>Whether each row follows the last dot of the row before it, and not the last byte.</summary>
    public bool IsUnpadded { get; private init; }

    public string Name => ByName.First(known => known.Value == new Layout(Upright, AcrossFirst, LowBitFirst)).Key;

    /// <summary>The number of values that hold a picture of this size.</summary>
    public long Length(Size size) => IsUnpadded ? ValuesFor((long)size.Width * size.Height) : (long)Across(size) * Down(size);

    /// <summary>This size, with the bits that fill up the last value of each row or column.</summary>
    public Size WithPadding(Size size)
    {
        Size padded = Upright ? size with { Height = Down(size) * Bits } : size with { Width = Across(size) * Bits };
        return IsUnpadded ? size : padded;
    }

    /// <summary>This layout, or its unpadded form, if that needs just so many values. Otherwise null.</summary>
    public Layout? Fitted(Size size, int values)
    {
        Layout unpadded = this with { IsUnpadded = !Upright && AcrossFirst };
        return new[] { this, unpadded }.FirstOrDefault(layout => layout.Length(size) == values);
    }

    public bool IsSet(List<uint> values, Size size, int x, int y)
    {
        (int index, int bit) = Locate(size, x, y);
        return ((values[index] >> bit) & 1) != 0;
    }

    /// <summary>The values of a picture. <paramref name="isSet"/> is asked for the padding too.</summary>
    public List<uint> Pack(Size size, Func<int, int, bool> isSet)
    {
        List<uint> values = [.. new uint[Length(size)]];
        Size padded = WithPadding(size);
        for (int y = 0; y < padded.Height; y++)
        {
            for (int x = 0; x < padded.Width; x++)
            {
                (int index, int bit) = Locate(size, x, y);
                values[index] |= isSet(x, y) ? 1u << bit : 0;
            }
        }

        return values;
    }

    private (int Index, int Bit) Locate(Size size, int x, int y)
    {
        (int column, int row, int dot) = Upright ? (x, y / Bits, y % Bits) : (x / Bits, y, x % Bits);
        int index = AcrossFirst ? (row * Across(size)) + column : (column * Down(size)) + row;
        if (IsUnpadded)
        {
            (index, dot) = Math.DivRem((y * size.Width) + x, Bits);
        }

        return (index, LowBitFirst ? dot : Bits - 1 - dot);
    }

    private long ValuesFor(long dots) => (dots + Bits - 1) / Bits;

    private int Across(Size size) => Upright ? size.Width : (int)ValuesFor(size.Width);

    private int Down(Size size) => Upright ? (int)ValuesFor(size.Height) : size.Height;
}
