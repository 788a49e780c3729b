using System.Drawing;
using StbImageWriteSharp;

namespace CogFirmware.Simulator.Pictures;

/// <summary>A colour picture.</summary>
public sealed class ColourImage
{
    private readonly byte[] _rgb;

    public ColourImage(int width, int height, Color background)
    {
        Width = width;
        Height = height;
        _rgb = new byte[width * height * 3];
        Fill(0, 0, width, height, background);
    }

    public int Width { get; }

    public int Height { get; }

    public void Fill(int left, int top, int width, int height, Color colour)
    {
        (byte red, byte green, byte blue) = (colour.R, colour.G, colour.B);
        for (int y = top; y < top + height; y++)
        {
            for (int at = ((y * Width) + left) * 3, end = at + (width * 3); at < end; at += 3)
            {
                (_rgb[at], _rgb[at + 1], _rgb[at + 2]) = (red, green, blue);
            }
        }
    }

    /// <summary>Draws each dot as a square of <paramref name="size"/> pixels, <paramref name="pitch"/> from the next.</summary>
    public void DrawDots(Picture picture, int left, int top, int pitch, int size, Color dark, Color light)
    {
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                Fill(left + (x * pitch), top + (y * pitch), size, size, picture[x, y] ? dark : light);
            }
        }
    }

    public void Paste(ColourImage other, int left, int top)
    {
        for (int y = 0; y < other.Height; y++)
        {
            Array.Copy(other._rgb, y * other.Width * 3, _rgb, (((top + y) * Width) + left) * 3, other.Width * 3);
        }
    }

    public byte[] ToPng()
    {
        var png = new MemoryStream();
        new ImageWriter().WritePng(_rgb, Width, Height, ColorComponents.RedGreenBlue, png);
        return png.ToArray();
    }
}
