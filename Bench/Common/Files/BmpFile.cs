using System.Buffers.Binary;

namespace CogFirmware.Bench;

/// <summary>Settles what the BMP format leaves open, where Skia's choice would lose a part of the picture.</summary>
internal sealed class BmpFile
{
    // Where the headers keep their values.
    private const int PixelsAt = 10;
    private const int InfoHeaderAt = 14;
    private const int WidthAt = 18;
    private const int HeightAt = 22;
    private const int DepthAt = 28;
    private const int CompressionAt = 30;
    private const int PaletteSizeAt = 46;

    private const int WindowsInfoHeader = 40;
    private const int Plain = 0;
    private const int Rle8 = 1;
    private const int Rle4 = 2;

    private readonly byte[] _file;

    // It stays 0 for the shorter header of OS/2, which is left to Skia.
    private readonly int _depth;

    public BmpFile(byte[] file, Action<long, long> checkSize)
    {
        _file = file;
        if (file.Length >= InfoHeaderAt + WindowsInfoHeader && Number(InfoHeaderAt) >= WindowsInfoHeader)
        {
            checkSize(Number(WidthAt), Math.Abs((long)Number(HeightAt)));
            _depth = file[DepthAt];
            if (Number(PixelsAt) > file.Length || Number(PixelsAt) < PaletteAt + (HasPalette ? 4 : 0))
            {
                throw new InputException("The BMP is cut short or damaged: its pixels are not where its header says.");
            }
        }
    }

    private bool HasPalette => _depth is > 0 and <= 8;

    private long PaletteAt => InfoHeaderAt + (long)Number(InfoHeaderAt);

    public static bool Recognises(ReadOnlySpan<byte> file) => file is [(byte)'B', (byte)'M', _, _, _, < 9, ..];

    /// <summary>Some programs write a short palette, and do not state its size. It ends where the pixels start.</summary>
    public byte[] WithTruePaletteSize()
    {
        byte[] copy = [.. _file];
        if (HasPalette)
        {
            long colours = Math.Min(1 << _depth, (Number(PixelsAt) - PaletteAt) / 4);
            BinaryPrimitives.WriteInt32LittleEndian(copy.AsSpan(PaletteSizeAt), (int)colours);
        }

        return copy;
    }

    public void CorrectOpacity(byte[] rgba)
    {
        if (HasPalette && Number(CompressionAt) is Rle8 or Rle4)
        {
            // The pixels that RLE skips have the palette's first colour. Skia makes them transparent.
            byte[] first = [_file[PaletteAt + 2], _file[PaletteAt + 1], _file[PaletteAt], byte.MaxValue];
            for (int at = 0; at < rgba.Length; at += 4)
            {
                if (rgba[at + 3] == 0)
                {
                    first.CopyTo(rgba, at);
                }
            }
        }
        else if (_depth == 32 && Number(CompressionAt) == Plain)
        {
            // Many programs keep the opacity in each pixel's spare byte, which Skia ignores. The others leave it 0.
            int width = Number(WidthAt);
            int height = Number(HeightAt);
            int StoredPixel(int i) => height < 0 ? i : ((height - 1 - (i / width)) * width) + (i % width);
            byte Spare(int i) => _file[Number(PixelsAt) + (4 * StoredPixel(i)) + 3];
            bool isUsed = Enumerable.Range(0, rgba.Length / 4).Any(i => Spare(i) != 0);
            for (int i = 0; isUsed && i < rgba.Length / 4; i++)
            {
                rgba[(4 * i) + 3] = Spare(i);
            }
        }
    }

    private int Number(int at) => BinaryPrimitives.ReadInt32LittleEndian(_file.AsSpan(at));
}
