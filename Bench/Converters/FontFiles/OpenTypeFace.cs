using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using HarfBuzzSharp;

namespace CogFirmware.Bench.Converters;

/// <summary>One font of a TrueType or OpenType file, as HarfBuzz reads it. Lengths are in the font's own units.</summary>
internal sealed partial class OpenTypeFace : IDisposable
{
    public const string Library = "libHarfBuzzSharp";

    private const int MostFonts = 256;
    private const uint CopyrightId = 0;
    private const uint FullNameId = 4;

    private readonly Face _face;
    private readonly Font _font;
    private CompositeGlyphs? _composites;

    private OpenTypeFace(Blob file, int index)
    {
        _face = new Face(file, index);
        _font = new Font(_face);
    }

    public string Name => Text(FullNameId);

    public string Copyright => Text(CopyrightId);

    public int UnitsPerEm => _face.UnitsPerEm;

    /// <summary>How far a line reaches above and below the baseline.</summary>
    public (int Above, int Below) Line =>
        _font.TryGetHorizontalFontExtents(out FontExtents line) ? (line.Ascender, Math.Abs(line.Descender)) : (0, 0);

    /// <summary>Glyph 0, the mark for a missing character, does not count: a font of bitmaps may have its outline.</summary>
    public bool HasOutlines =>
        Enumerable.Range(0, _face.GlyphCount).Skip(1).Any(glyph => GlyphOutline.Read(_font, glyph)?.Count > 0);

    /// <param name="file">The font, or a collection of fonts.</param>
    /// <param name="name">The font to take from a collection, or null for the first.</param>
    /// <param name="warn">Receives what the user should know.</param>
    public static OpenTypeFace Open(byte[] file, string? name, Action<string> warn)
    {
        NativeCode.Require(Library, typeof(Blob).Assembly, "TrueType and OpenType fonts");
        int count = CountWholeFonts(file);
        using Blob blob = CopyForHarfBuzz(file);
        string[] names = new string[count];
        for (int index = 0; index < count; index++)
        {
            using var face = new OpenTypeFace(blob, index);
            names[index] = face.Name;
        }

        string list = UserText.Printable(string.Join(", ", names));
        if (name is null && count > 1)
        {
            warn($"the file has several fonts, and the first is used. --name chooses one of: {list}.");
        }

        int chosen = name is null ? 0 : Array.FindIndex(names, other => name.Equals(other, StringComparison.OrdinalIgnoreCase));
        if (chosen < 0)
        {
            throw new InputException($"The file has no font named {InputException.Quote(name)}. It has: {list}.");
        }

        return new OpenTypeFace(blob, chosen);
    }

    /// <summary>HarfBuzz would take a damaged table for an empty one, and draw at a wrong size.</summary>
    public void CheckHeaders()
    {
        const int HeadMagic = 0x5F0F3CF5;
        void Require(string tag, Func<FontTable, bool> isSound)
        {
            if (Table(tag) is not { Length: > 0 } table || !isSound(table))
            {
                throw new InputException($"This font is damaged: its table {tag} is missing, or does not start as it must.");
            }
        }

        // The other two start with their version. Then cmap has its number of encodings.
        Require("head", head => head.DoubleWord(12) == HeadMagic);
        Require("hhea", hhea => hhea.Word(0) == 1);
        Require("cmap", cmap => cmap.Word(0) == 0 && cmap.Word(2) > 0);
    }

    /// <returns>Null if the font lacks the character.</returns>
    public int? GlyphOf(Rune character) =>
        _font.TryGetNominalGlyph(character.Value, out uint glyph) && glyph != 0 ? (int)glyph : null;

    public int Advance(int glyph) => _font.GetHorizontalGlyphAdvance((uint)glyph);

    public List<(Vector2 From, Vector2 To)> Outline(int glyph)
    {
        _composites ??= new CompositeGlyphs(Table("glyf"), Table("loca"), hasLongOffsets: Table("head").Word(50) != 0);
        _composites.Check(glyph);
        return GlyphOutline.Read(_font, glyph)
            ?? throw new InputException($"This font is damaged: the outline of glyph {glyph} cannot be read.");
    }

    /// <returns>An empty table if the font has none of that name.</returns>
    public FontTable Table(string tag)
    {
        using Blob table = _face.ReferenceTable(Tag.Parse(tag));
        return new FontTable($"table {tag}", table.AsSpan().ToArray());
    }

    public void Dispose()
    {
        _font.Dispose();
        _face.Dispose();
    }

    // HarfBuzz reads on in a file that is cut short, and would only seem to lack characters.
    private static int CountWholeFonts(byte[] file)
    {
        const int Padding = 3;
        var list = new FontTable("list of tables", file);
        bool isCollection = file.AsSpan().StartsWith("ttcf"u8);
        long count = isCollection ? list.DoubleWord(8) : 1;
        if (count is < 1 or > MostFonts)
        {
            throw new InputException($"A collection may have 1 to {MostFonts} fonts, and this one states {count}.");
        }

        for (int font = 0; font < count; font++)
        {
            // The number of tables is at byte 4. From byte 12, each has 16 bytes, which end with its position and its length.
            long start = isCollection ? list.DoubleWord(12 + (4 * font)) : 0;
            long end = Enumerable.Range(0, list.Word(start + 4)).Select(table => start + 12 + (16 * table))
                .Select(entry => list.DoubleWord(entry + 8) + list.DoubleWord(entry + 12)).Append(0).Max();
            if (end > file.Length + Padding)
            {
                throw new InputException($"This font is cut short or damaged: it needs {end} bytes, and has {file.Length}.");
            }
        }

        return (int)count;
    }

    // Blob.FromStream would keep a pointer into an array that the garbage collector may move.
    private static unsafe Blob CopyForHarfBuzz(byte[] file)
    {
        fixed (byte* start = file)
        {
            return new Blob((nint)start, file.Length, MemoryMode.Duplicate);
        }
    }

    // HarfBuzzSharp has no methods for names, so these call HarfBuzz itself.
    [LibraryImport(Library, EntryPoint = "hb_ot_name_list_names")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static unsafe partial NameEntry* ListNames(nint face, out int count);

    [LibraryImport(Library, EntryPoint = "hb_ot_name_get_utf8")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial int GetName(nint face, uint id, nint language, ref int length, Span<byte> text);

    /// <summary>A text in English, or else in the first language that the font has it in.</summary>
    private unsafe string Text(uint id)
    {
        const nint English = 0;
        NameEntry[] entries = new Span<NameEntry>(ListNames(_face.Handle, out int count), count).ToArray();
        var text = new byte[ushort.MaxValue];
        foreach (nint language in entries.Where(entry => entry.Id == id).Select(entry => entry.Language).Prepend(English))
        {
            int length = text.Length;
            if (GetName(_face.Handle, id, language, ref length, text) > 0)
            {
                return Encoding.UTF8.GetString(text, 0, length);
            }
        }

        return "";
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct NameEntry(uint Id, uint Reserved, nint Language);
}
