using System.Buffers.Binary;

namespace CogFirmware.Bench.Converters;

/// <summary>Refuses a TrueType glyph that is made of itself, since the font library would overflow its stack on it.</summary>
internal sealed class CompositeGlyphs
{
    private const int DeepestNesting = 16;
    private const int MostParts = 1000;

    // The flags of one part of a glyph.
    private const int HasWordOffsets = 0x01;
    private const int HasScale = 0x08;
    private const int HasNextPart = 0x20;
    private const int HasTwoScales = 0x40;
    private const int HasMatrix = 0x80;

    private readonly byte[] _file;
    private readonly Dictionary<string, int> _tables = [];
    private int _parts;

    private CompositeGlyphs(byte[] file, int directory)
    {
        _file = file;
        for (int index = 0; index < Word(directory + 4); index++)
        {
            int entry = directory + 12 + (16 * index);
            _tables[System.Text.Encoding.ASCII.GetString(file, entry, 4)] = Offset(file, entry + 8);
        }
    }

    public static void Check(byte[] file)
    {
        bool isCollection = file.AsSpan().StartsWith("ttcf"u8);
        int fontCount = isCollection ? Offset(file, 8) : 1;
        for (int font = 0; font < fontCount; font++)
        {
            new CompositeGlyphs(file, isCollection ? Offset(file, 12 + (4 * font)) : 0).CheckAll();
        }
    }

    private static int Offset(byte[] file, int at) => BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(at));

    private int Word(int at) => BinaryPrimitives.ReadUInt16BigEndian(_file.AsSpan(at));

    private void CheckAll()
    {
        int count = _tables.ContainsKey("glyf") ? Word(_tables["maxp"] + 4) : 0;
        for (int glyph = 0; glyph < count; glyph++)
        {
            _parts = 0;
            Follow(glyph, depth: 0);
        }
    }

    private int Start(int glyph)
    {
        bool hasLongOffsets = Word(_tables["head"] + 50) != 0;
        int index = _tables["loca"];
        return _tables["glyf"] + (hasLongOffsets ? Offset(_file, index + (4 * glyph)) : 2 * Word(index + (2 * glyph)));
    }

    private void Follow(int glyph, int depth)
    {
        if (depth > DeepestNesting || ++_parts > MostParts)
        {
            throw new InputException($"This TrueType font is damaged: glyph {glyph} is made of parts that never end.");
        }

        // A glyph that is made of others states a negative number of contours.
        int at = Start(glyph);
        bool hasPart = at != Start(glyph + 1) && (short)Word(at) < 0;
        at += 10;
        while (hasPart)
        {
            int flags = Word(at);
            Follow(Word(at + 2), depth + 1);
            at += (flags & HasWordOffsets) != 0 ? 8 : 6;
            at += flags switch
            {
                _ when (flags & HasScale) != 0 => 2,
                _ when (flags & HasTwoScales) != 0 => 4,
                _ when (flags & HasMatrix) != 0 => 8,
                _ => 0,
            };
            hasPart = (flags & HasNextPart) != 0;
        }
    }
}
