namespace CogFirmware.Bench;

/// <summary>Counts the frames of a GIF. Skia would count those of a cut-off file too, and can take minutes over many.</summary>
internal static class GifFile
{
    private const int Header = 13;
    private const int FrameHeader = 10;
    private const byte Frame = 0x2C;
    private const byte Extension = 0x21;

    public static bool Recognises(ReadOnlySpan<byte> file) => file.StartsWith("GIF8"u8);

    public static int CheckAndCountFrames(ReadOnlySpan<byte> file)
    {
        static int PaletteLength(byte flags) => flags >= 0x80 ? 6 << (flags & 7) : 0;
        int frames = 0;
        int at = Header + (file.Length < Header ? 0 : PaletteLength(file[10]));
        while (at < file.Length && file[at] is Frame or Extension)
        {
            bool isFrame = file[at] == Frame;
            frames += isFrame ? 1 : 0;
            at += isFrame && at + FrameHeader < file.Length ? FrameHeader + PaletteLength(file[at + 9]) + 1 : 2;

            // The data is in blocks that each start with their length. An empty block is the last.
            while (at < file.Length && file[at] != 0)
            {
                at += file[at] + 1;
            }

            at++;
        }

        return at <= file.Length && frames > 0 ? frames : throw new InputException("The GIF is cut short or damaged.");
    }
}
