using System.Globalization;
using System.Numerics;
using System.Text;
using SixLabors.Fonts;
using SixLabors.Fonts.Unicode;
using SixLabors.Fonts.WellKnownIds;

namespace CogFirmware.Bench.Converters;

/// <summary>Draws characters of a TrueType or OpenType font in dots.</summary>
internal static class TrueTypeReader
{
    public const int LowestHeight = 5;
    public const int GreatestHeight = 255;

    private const int FirstHanzi = 0x3400;
    private const int LastHanzi = 0x9FFF;
    private const int BlankBraille = 0x2800;

    private static readonly float[] HanziMoves = [0, -0.15f, 0.15f, -0.3f, 0.3f];

    public static bool Recognises(ReadOnlySpan<byte> file) =>
        file is [0, 1, 0, 0, ..] || file.StartsWith("OTTO"u8) || file.StartsWith("true\0"u8) || file.StartsWith("ttcf"u8);

    /// <param name="file">The font, or a collection of fonts.</param>
    /// <param name="name">The font to take from a collection, or null for the first.</param>
    /// <param name="height">The rows of a line. The characters are drawn smaller only if their ink needs more.</param>
    /// <param name="wanted">The characters to draw. Those that the font lacks are left out.</param>
    /// <param name="warn">Receives what the user should know.</param>
    public static BdfFont Read(byte[] file, string? name, int height, Rune[] wanted, Action<string> warn)
    {
        try
        {
            CompositeGlyphs.Check(file);
            return Draw(Open(file, name, warn), height, wanted);
        }
        catch (Exception problem) when (problem is not InputException)
        {
            // The library reports damage with whatever exception it meets.
            throw new InputException("This TrueType or OpenType font is damaged, or of a kind that cog cannot read: "
                + Terminal.Printable(problem.Message));
        }
    }

    private static Font Open(byte[] file, string? name, Action<string> warn)
    {
        var collection = new FontCollection();
        using var stream = new MemoryStream(file);
        FontDescription[] faces;
        if (file.AsSpan().StartsWith("ttcf"u8))
        {
            collection.AddCollection(stream, out IEnumerable<FontDescription> members);
            faces = [.. members];
        }
        else
        {
            collection.Add(stream, out FontDescription only);
            faces = [only];
        }

        string names = Terminal.Printable(string.Join(", ", faces.Select(face => face.FontNameInvariantCulture)));
        if (name is null && faces.Length > 1)
        {
            warn($"the file has several fonts, and the first is used. --name chooses one of: {names}.");
        }

        FontDescription chosen = faces.FirstOrDefault(
            face => name is null || name.Equals(face.FontNameInvariantCulture, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"The file has no font named {InputException.Quote(name)}. It has: {names}.");
        return collection.Get(chosen.FontFamilyInvariantCulture).CreateFont(1, chosen.Style);
    }

    private static BdfFont Draw(Font face, int height, Rune[] wanted)
    {
        FontMetrics metrics = face.FontMetrics;
        string Entry(KnownNameIds id) => metrics.Description.GetNameById(CultureInfo.InvariantCulture, id);
        string[] notices = [Entry(KnownNameIds.FullFontName), Entry(KnownNameIds.CopyrightNotice)];
        float above = metrics.HorizontalMetrics.Ascender;
        float line = above + Math.Abs((float)metrics.HorizontalMetrics.Descender);
        int usualAscent = line > 0 ? (int)MathF.Round(height * above / line) : height;
        for (int size = height; size > 0; size--)
        {
            var sized = new Font(face, size);
            var glyphs = new Dictionary<int, BdfGlyph>();
            foreach (Rune character in wanted)
            {
                if (DrawGlyph(sized, character) is { } glyph)
                {
                    glyphs[character.Value] = glyph;
                }
            }

            BdfGlyph[] inked = [.. glyphs.Values.Where(glyph => glyph.Width > 0)];
            int top = inked.Select(glyph => glyph.Top).Append(0).Max();
            int depth = inked.Select(glyph => -glyph.Bottom).Append(0).Max();
            if (top + depth <= height)
            {
                int ascent = Math.Clamp(usualAscent, top, height - depth);
                return new BdfFont(ascent, height - ascent, Charset.Unicode, notices, glyphs);
            }

            // Go straight to the size that may fit, since each try draws every character.
            size = Math.Min(size, (size * height / (top + depth)) + 2);
        }

        throw new InputException($"These characters do not fit in {height} rows at any size.");
    }

    private static BdfGlyph? DrawGlyph(Font font, Rune character)
    {
        // Glyph 0 is the font's mark for a character that it lacks.
        if (!font.TryGetGlyphs(new CodePoint(character.Value), out IReadOnlyList<Glyph>? found)
            || found.Count == 0 || found[0].GlyphMetrics.GlyphId == 0)
        {
            return null;
        }

        // At 72 dots an inch, a point is a dot. Hinting is off, because the library fails on the hints of common fonts.
        var options = new TextOptions(font) { Dpi = 72, HintingMode = HintingMode.None };
        var outline = new GlyphOutline();
        TextRenderer.RenderTextTo(outline, character.ToString(), options);

        // Some fonts list a character and have no outline for it, as WenQuanYi Micro Hei does for ℃.
        if (outline.Edges.Count == 0 && NeedsInk(character))
        {
            return null;
        }

        // The library lays the glyph out in a line of text. This moves it back to its origin.
        Vector2 corner = found[0].BoundingBox(GlyphLayoutMode.Horizontal, Vector2.Zero, options.Dpi).Location;
        Vector2 shift = corner - (outline.Corner ?? corner);
        int advance = (int)MathF.Round(found[0].GlyphMetrics.AdvanceWidth * font.Size / font.FontMetrics.UnitsPerEm);
        BdfGlyph DrawMoved(float down)
        {
            Vector2 move = shift + new Vector2(0, down);
            return OutlineDots.Draw([.. outline.Edges.Select(edge => (edge.From + move, edge.To + move))], advance);
        }

        // A hanzi need not stand exactly on the baseline, so it goes where fewest of its level strokes run together.
        return character.Value is >= FirstHanzi and <= LastHanzi ? HanziMoves.Select(DrawMoved).MaxBy(StrokeTops) : DrawMoved(0);
    }

    private static bool NeedsInk(Rune character) => character.Value != BlankBraille
        && (Rune.IsLetter(character) || Rune.IsNumber(character) || Rune.IsPunctuation(character) || Rune.IsSymbol(character));

    /// <summary>Counts the dark dots that have a light dot above them.</summary>
    private static int StrokeTops(BdfGlyph glyph) => Enumerable.Range(0, glyph.Rows.Length)
        .Sum(y => Enumerable.Range(0, glyph.Width).Count(x => glyph.IsDark(x, y) && !glyph.IsDark(x, y - 1)));
}
