namespace CogFirmware.Display;

/// <summary>Where a character's page-ordered bytes are. A canvas reuses one of these for every character.</summary>
internal sealed class Glyph
{
    public byte[] Bytes = [];
    public int Offset;

    /// <summary>Bytes from one page of the glyph to the next.</summary>
    public int Stride;
    public int Width;
    public int Height;

    /// <summary>The blank rows above the glyph, where it comes from a font that is shorter than the line.</summary>
    public int Top;

    public void Point(byte[] bytes, int offset, int stride, int width, int height)
    {
        Bytes = bytes;
        Offset = offset;
        Stride = stride;
        Width = width;
        Height = height;
        Top = 0;
    }

    /// <summary>Whether all bytes are 00 or all are FF, which is also what an absent font ROM gives.</summary>
    public bool IsFlat()
    {
        int first = Width == 0 ? 0 : Bytes[Offset];
        for (int page = 0; page * 8 < Height; page++)
        {
            for (int x = 0; x < Width; x++)
            {
                if (Bytes[Offset + (page * Stride) + x] != first)
                {
                    return false;
                }
            }
        }

        return first == 0x00 || first == 0xFF;
    }

    public bool HasInkInRow(int row)
    {
        int dots = 0;
        for (int x = 0; x < Width; x++)
        {
            dots |= Bytes[Offset + ((row >> 3) * Stride) + x];
        }

        return (dots & (1 << (row & 7))) != 0;
    }
}
