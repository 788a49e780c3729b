namespace CogFirmware.Bench.Converters;

/// <summary>Refuses a TrueType glyph that is made of itself. HarfBuzz would silently draw it without that part.</summary>
internal sealed class CompositeGlyphs(FontTable glyphs, FontTable index, bool hasLongOffsets)
{
    private const int MostParts = 200;

    // The flags of one part of a glyph.
    private const int HasWordOffsets = 0x01;
    private const int HasScale = 0x08;
    private const int HasNextPart = 0x20;
    private const int HasTwoScales = 0x40;
    private const int HasMatrix = 0x80;

    public void Check(int glyph)
    {
        List<int> parts = [glyph];
        for (int i = 0; glyphs.Length > 0 && i < parts.Count; i++)
        {
            parts.AddRange(PartsOf(parts[i]));
            if (parts.Count > MostParts)
            {
                throw new InputException($"This TrueType font is damaged: glyph {glyph} is made of parts that never end.");
            }
        }
    }

    private long Start(int glyph) => hasLongOffsets ? index.DoubleWord(4 * glyph) : 2 * index.Word(2 * glyph);

    private IEnumerable<int> PartsOf(int glyph)
    {
        // A glyph that is made of others states a negative number of contours.
        bool hasPart = Start(glyph) != Start(glyph + 1) && glyphs.SignedByte(Start(glyph)) < 0;
        for (long at = Start(glyph) + 10; hasPart;)
        {
            yield return glyphs.Word(at + 2);
            int flags = glyphs.Word(at);
            int Bytes(int flag, int count) => (flags & flag) != 0 ? count : 0;
            at += 6 + Bytes(HasWordOffsets, 2) + Bytes(HasScale, 2) + Bytes(HasTwoScales, 4) + Bytes(HasMatrix, 8);
            hasPart = (flags & HasNextPart) != 0;
        }
    }
}
