using System.Text;
using CogFirmware.Display;

namespace CogFirmware.Bench.Converters;

/// <summary>
/// Fits a Chinese font into a line that is as high as a hanzi is wide, so that four lines of 16 dots fill a glass of 64 rows.
/// A font's own line often has room for accents and for spacing too.
/// </summary>
internal static class HanziLine
{
    /// <param name="font">The font, which has some of the wanted hanzi.</param>
    /// <param name="wanted">The characters to keep. ASCII that the font lacks is taken from a built-in font.</param>
    /// <param name="warn">Receives what the user should know.</param>
    public static BdfFont Fit(BdfFont font, Rune[] wanted, Action<string> warn)
    {
        Dictionary<Rune, BdfGlyph> glyphs = wanted.Where(character => font.Find(character) is not null)
            .ToDictionary(character => character, character => font.Find(character)!.Trimmed());
        BdfGlyph[] hanzi = [.. glyphs.Where(pair => CharacterSet.IsHanzi(pair.Key)).Select(pair => pair.Value)];
        int hanziWidth = hanzi.CountBy(glyph => glyph.Advance).MaxBy(pair => pair.Value).Key;
        int height = Math.Max(Math.Min(hanziWidth, font.Ascent + font.Descent), glyphs.Values.Max(glyph => glyph.Rows.Length));

        Rune[] borrowed = [.. CharacterSet.Ascii.Where(character => !glyphs.ContainsKey(character))];
        string[] notices = [.. font.Notices];
        if (borrowed.Length > 0)
        {
            Font builtIn = height < 16 ? Fonts.Ascii5x7 : Fonts.Ascii8x16.Enlarged(Math.Min(height / 16, 16));
            Array.ForEach(borrowed, character => glyphs[character] = GlyphOf(builtIn, character));
            warn($"the font lacks {borrowed.Length} of the ASCII characters, so they are taken from a built-in font.");
            notices = [.. notices, "ASCII is from a built-in font of CogFirmware.Display, under that font's licence."];
        }

        // Letters and hanzi each move as a group, so that the tails of g and y fit and the letters still stand in one row.
        int baseline = BestAscent(CharacterSet.Ascii.Select(character => glyphs[character]), height, font.Ascent);
        int hanziRise = baseline - BestAscent(hanzi, height, baseline);
        BdfGlyph Placed(Rune character, BdfGlyph glyph)
        {
            int bottom = glyph.Bottom + (character.IsAscii ? 0 : hanziRise);
            return glyph with { Bottom = Math.Min(Math.Max(bottom, baseline - height), baseline - glyph.Rows.Length) };
        }

        var placed = glyphs.ToDictionary(pair => pair.Key.Value, pair => Placed(pair.Key, pair.Value));
        return new BdfFont(baseline, height - baseline, Charset.Unicode, notices, placed);
    }

    /// <summary>The rows above the glyphs' origin with which the fewest glyphs stick out of the line.</summary>
    private static int BestAscent(IEnumerable<BdfGlyph> glyphs, int height, int preferred)
    {
        BdfGlyph[] inked = [.. glyphs.Where(glyph => glyph.Width > 0)];
        int StickOut(int ascent) => inked.Count(glyph => glyph.Top > ascent || glyph.Bottom < ascent - height);
        return inked.Select(glyph => glyph.Top).Append(preferred).Distinct()
            .Concat(inked.Select(glyph => glyph.Bottom + height).Distinct())
            .MinBy(ascent => (StickOut(ascent), Math.Abs(ascent - preferred)));
    }

    private static BdfGlyph GlyphOf(Font font, Rune character)
    {
        int width = font.Measure(character.ToString());
        var cell = new Canvas(width, font.Height);
        cell.DrawText(character.ToString(), font, 0, 0);
        return BdfGlyph.Draw(width, width, font.Height, 0, font.Baseline - font.Height, cell.GetPixel).Trimmed();
    }
}
