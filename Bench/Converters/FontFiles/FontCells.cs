using System.Text;
using CogFirmware.Display;

namespace CogFirmware.Bench.Converters;

/// <summary>Some characters of a font, in cells of one size.</summary>
/// <remarks>A cell is as high as the font's line, and grows only where ink lies outside that.</remarks>
internal sealed class FontCells
{
    private const int MaxSide = 255;

    private readonly Rune[] _characters;
    private readonly BdfGlyph[] _glyphs;

    /// <param name="font">The font.</param>
    /// <param name="characters">At least one, all of them in the font.</param>
    public FontCells(BdfFont font, IEnumerable<Rune> characters)
    {
        _characters = [.. characters.Order()];
        Characters = string.Concat(_characters);
        _glyphs = [.. _characters.Select(font.Find).OfType<BdfGlyph>().Select(glyph => glyph.Trimmed())];
        BdfGlyph[] inked = [.. _glyphs.Where(glyph => glyph.Width > 0)];
        Ascent = inked.Select(glyph => glyph.Top).Append(font.Ascent).Max();
        Height = Ascent + inked.Select(glyph => -glyph.Bottom).Append(font.Descent).Max();
        Width = Math.Max(1, _glyphs.Max(glyph => glyph.CellWidth));
        if (Width > MaxSide || Height is < 1 or > MaxSide)
        {
            throw new InputException(
                $"These characters need a {Width}x{Height} cell, and a cell may be 1 to {MaxSide} dots each way.");
        }

        Widths = _glyphs.All(glyph => glyph.CellWidth == Width) ? null : [.. _glyphs.Select(glyph => (byte)glyph.CellWidth)];
    }

    public string Characters { get; }

    public int Count => _glyphs.Length;

    public int Width { get; }

    public int Height { get; }

    /// <summary>Each character's columns, or null where all have the cell's.</summary>
    public byte[]? Widths { get; }

    public int ByteCount => Count * Width * ((Height + 7) / 8);

    /// <summary>The rows of a cell above the line on which the letters stand.</summary>
    public int Baseline => Math.Clamp(Ascent, 0, Height);

    /// <summary>The rows of a cell above the glyphs' origin. In an odd font, the origin lies outside the cell.</summary>
    public int Ascent { get; }

    public IEnumerable<(Rune Character, BdfGlyph Glyph)> Members => _characters.Zip(_glyphs);

    /// <summary>The characters that take more columns than the font's advance, because their ink does.</summary>
    public IEnumerable<Rune> Widened =>
        Members.Where(member => member.Glyph.CellWidth > member.Glyph.Advance).Select(member => member.Character);

    public BitmapFont ToFont() => new(Width, Height, Characters, [.. Glyphs()], Widths) { Baseline = Baseline };

    public IEnumerable<byte> Glyphs() =>
        _glyphs.SelectMany(glyph => glyph.InCell(Width, Height, Ascent, glyph.Overhang).ToPages());
}
