using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>A size in the first bytes of an array. Dots can look like one, so it must explain the array's length.</summary>
internal static class SizePrefix
{
    private const int SmallestSide = 3;

    /// <returns>The entry with that size and without those bytes, or null.</returns>
    public static ArrayEntry? Take(ArrayEntry entry)
    {
        List<byte> bytes = entry.Bytes;
        if (bytes.Count <= 4 || entry.Size is not null || entry.Rows.Count > 0)
        {
            return null;
        }

        // A byte for each side; two bytes for each, in either order; or a font's sides, first character and count.
        // The last form is that of GLCD's fonts of a fixed width, which start with two more bytes.
        (int Length, Size Size, int Count)[] forms =
        [
            (2, new Size(bytes[0], bytes[1]), 1),
            (4, new Size(bytes[0] | (bytes[1] << 8), bytes[2] | (bytes[3] << 8)), 1),
            (4, new Size((bytes[0] << 8) | bytes[1], (bytes[2] << 8) | bytes[3]), 1),
            (4, new Size(bytes[0], bytes[1]), bytes[3]),
            (6, new Size(bytes[2], bytes[3]), bytes is [0, 0, _, _, _, byte glyphs, _, ..] ? glyphs : 0),
        ];
        foreach ((int length, Size size, int count) in forms)
        {
            bool explainsLength = Layout.ByName.Values.Any(layout => layout.Length(size) * count == bytes.Count - length);
            if (count > 0 && explainsLength && Math.Min(size.Width, size.Height) >= SmallestSide)
            {
                int each = (bytes.Count - length) / count;
                int first = bytes[length - 2];
                GlyphLabel Label(int index) => new(((char)(first + index)).ToString(), index * each, FollowsGlyph: false);
                List<GlyphLabel> labels = count > 1 ? [.. Enumerable.Range(0, count).Select(Label)] : [];
                return entry with { Bytes = bytes[length..], Size = size, Labels = labels };
            }
        }

        return null;
    }
}
