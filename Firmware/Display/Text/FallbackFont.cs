namespace CogFirmware.Display;

internal sealed class FallbackFont(Font first, Font second)
    : Font(first.Rows > second.Rows ? first.Rows : second.Rows, first.CopiesRuns && first.Rows >= second.Rows)
{
    private const int NotYetKnown = -1;

    // Found on first use, because finding a baseline may read a font ROM.
    private int _topOfShorter = NotYetKnown;

    internal override bool HasBuiltInDegree => DegreeIsFromSecond ? second.HasBuiltInDegree : first.HasBuiltInDegree;

    private bool DegreeIsFromSecond =>
        first.WidthOf('°') < 0 || (first.HasBuiltInDegree && !second.HasBuiltInDegree && second.WidthOf('°') >= 0);

    internal override int WidthOf(int code)
    {
        int width = code == '°' && DegreeIsFromSecond ? -1 : first.WidthOf(code);
        return width >= 0 ? width : second.WidthOf(code);
    }

    internal override bool Load(int code, Glyph glyph) =>
        (!(code == '°' && DegreeIsFromSecond) && LoadFrom(first, code, glyph)) || LoadFrom(second, code, glyph);

    internal override int FindBaseline() => TopOf(first) + first.Baseline;

    internal override int CopyRun(char[] text, int index, byte[] target, ref int at, int end, int stride) =>
        first.CopyRun(text, index, target, ref at, end, stride);

    internal override Font? InverseFor(char[] text, int index) => first.InverseFor(text, index);

    private bool LoadFrom(Font font, int code, Glyph glyph)
    {
        // This comes first, because finding a baseline loads other glyphs, which may overwrite the bytes of this one.
        int top = TopOf(font);
        bool isFound = font.Load(code, glyph);
        glyph.Top += top;
        return isFound;
    }

    // The line never grows. So a fallback of the same height moves no text, and text on page boundaries stays on them.
    private int TopOf(Font font)
    {
        int room = Rows - font.Rows;
        if (room == 0)
        {
            return 0;
        }

        if (_topOfShorter == NotYetKnown)
        {
            int top = (font == first ? second : first).Baseline - font.Baseline;
            top = top > room ? room : top;
            _topOfShorter = top < 0 ? 0 : top;
        }

        return _topOfShorter;
    }
}
