using System.Numerics;
using System.Text;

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
        using var face = OpenTypeFace.Open(file, name, warn);
        face.CheckHeaders();
        return face.HasOutlines ? DrawOutlines(face, height, wanted) : TakeBitmaps(face, height, wanted);
    }

    private static BdfFont TakeBitmaps(OpenTypeFace face, int height, Rune[] wanted)
    {
        var strike = new BitmapStrike(face, height);
        return InLine(face, Collect(face, wanted, (_, glyph) => strike.Read(glyph)), height, strike.Ascent);
    }

    private static BdfFont DrawOutlines(OpenTypeFace face, int height, Rune[] wanted)
    {
        (int above, int below) = face.Line;
        int usualAscent = above + below > 0 ? (int)MathF.Round(height * (float)above / (above + below)) : height;
        for (int size = height; size > 0; size--)
        {
            Dictionary<int, BdfGlyph> glyphs = Collect(face, wanted, (character, glyph) => Draw(face, size, character, glyph));
            BdfFont font = InLine(face, glyphs, height, usualAscent);
            int rows = font.Ascent + font.Descent;
            if (rows == height)
            {
                return font;
            }

            // Go straight to the size that may fit, since each try draws every character.
            size = Math.Min(size, (size * height / rows) + 2);
        }

        throw new InputException($"These characters do not fit in {height} rows at any size.");
    }

    private static Dictionary<int, BdfGlyph> Collect(OpenTypeFace face, Rune[] wanted, Func<Rune, int, BdfGlyph?> draw)
    {
        var glyphs = new Dictionary<int, BdfGlyph>();
        foreach (Rune character in wanted)
        {
            if (face.GlyphOf(character) is { } glyph && draw(character, glyph) is { } dots)
            {
                glyphs[character.Value] = dots;
            }
        }

        return glyphs;
    }

    /// <summary>Moves the baseline as far as the ink needs. The line is higher than asked only if that is not enough.</summary>
    private static BdfFont InLine(OpenTypeFace face, Dictionary<int, BdfGlyph> glyphs, int height, int usualAscent)
    {
        BdfGlyph[] inked = [.. glyphs.Values.Where(glyph => glyph.Width > 0)];
        int top = inked.Select(glyph => glyph.Top).Append(0).Max();
        int depth = inked.Select(glyph => -glyph.Bottom).Append(0).Max();
        int rows = Math.Max(height, top + depth);
        int ascent = Math.Clamp(usualAscent, top, rows - depth);
        return new BdfFont(ascent, rows - ascent, Charset.Unicode, [face.Name, face.Copyright], glyphs);
    }

    private static BdfGlyph? Draw(OpenTypeFace face, int size, Rune character, int glyph)
    {
        List<(Vector2 From, Vector2 To)> outline = face.Outline(glyph);

        // Some fonts list a character and have no outline for it, as WenQuanYi Micro Hei does for ℃.
        if (outline.Count == 0 && NeedsInk(character))
        {
            return null;
        }

        int advance = (int)MathF.Round((float)face.Advance(glyph) * size / face.UnitsPerEm);
        BdfGlyph DrawMoved(float down)
        {
            Vector2 InDots(Vector2 point) => (point * new Vector2(size, -size) / face.UnitsPerEm) + new Vector2(0, down);
            return OutlineDots.Draw([.. outline.Select(edge => (InDots(edge.From), InDots(edge.To)))], advance);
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
