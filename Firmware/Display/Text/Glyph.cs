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

    public void Point(byte[] bytes, int offset, int stride, int width, int height)
    {
        Bytes = bytes;
        Offset = offset;
        Stride = stride;
        Width = width;
        Height = height;
    }
}
