using System.Text;

namespace CogFirmware.Simulator.Pictures;

/// <summary>Portable bitmaps: P1 (text) and P4 (binary); 1 is black.</summary>
public static class Pbm
{
    public static byte[] Write(Picture picture)
    {
        var text = new StringBuilder($"P1\n{picture.Width} {picture.Height}\n");
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                text.Append(picture[x, y] ? '1' : '0');
            }

            text.Append('\n');
        }

        return Encoding.ASCII.GetBytes(text.ToString());
    }

    /// <summary>Reads a P1 file, from its "P1" on.</summary>
    public static Picture ReadText(string text)
    {
        int at = 2;
        (int width, int height) = ReadSize(text, ref at);
        var dots = new List<bool>();
        for (SkipBlanks(text, ref at); at < text.Length; at++, SkipBlanks(text, ref at))
        {
            if (text[at] is not ('0' or '1'))
            {
                int line = text.AsSpan(0, at).Count('\n') + 1;
                string found = char.IsControl(text[at]) ? "a control character" : $"'{text[at]}'";
                throw new InvalidDataException($"Line {line} of the PBM has {found} where a 0 or a 1 belongs.");
            }

            dots.Add(text[at] == '1');
        }

        return dots.Count == width * height
            ? new Picture(width, height, (x, y) => dots[(y * width) + x])
            : throw new InvalidDataException(
                $"A {width}x{height} PBM needs {width * height} dots, and this one has {dots.Count}.");
    }

    public static Picture ReadBinary(byte[] file)
    {
        int at = 2;
        (int width, int height) = ReadSize(Encoding.Latin1.GetString(file, 0, Math.Min(file.Length, 1 << 16)), ref at);
        int stride = (width + 7) / 8;
        int needed = stride * height;

        // The header ends with one white-space byte, or with CR LF if a Windows program wrote it.
        int start = at + (file.AsSpan(at).StartsWith("\r\n"u8) && file.Length - at - 2 >= needed ? 2 : 1);
        int present = file.Length - start;
        bool isExact = present >= needed && file.AsSpan(start + needed).Trim("\r\n "u8).IsEmpty;
        if (!isExact)
        {
            throw new InvalidDataException(
                $"A {width}x{height} PBM needs {needed} bytes of dots, and this one has {Math.Max(0, present)}.");
        }

        return new Picture(width, height, (x, y) => (file[start + (y * stride) + (x / 8)] & (0x80 >> (x % 8))) != 0);
    }

    private static (int Width, int Height) ReadSize(string text, ref int at)
    {
        long width = ReadNumber(text, ref at);
        long height = ReadNumber(text, ref at);
        Picture.CheckSize(width, height);
        return ((int)width, (int)height);
    }

    private static long ReadNumber(string text, ref int at)
    {
        SkipBlanks(text, ref at);
        int start = at;
        while (at < text.Length && char.IsAsciiDigit(text[at]))
        {
            at++;
        }

        return long.TryParse(text.AsSpan(start, at - start), out long number)
            ? number
            : throw new InvalidDataException("The PBM's header does not give a width and a height.");
    }

    private static void SkipBlanks(string text, ref int at)
    {
        for (bool inComment = false; at < text.Length && (inComment || text[at] == '#' || char.IsWhiteSpace(text[at])); at++)
        {
            inComment = text[at] == '#' || (inComment && text[at] is not ('\n' or '\r'));
        }
    }
}
