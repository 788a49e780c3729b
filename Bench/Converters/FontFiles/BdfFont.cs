using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>A font of dots, as a BDF file holds one. Every kind of font file is read into this.</summary>
/// <remarks><paramref name="Glyphs"/> are under the font's own codes. An empty charset is read as Unicode.</remarks>
internal sealed record BdfFont(
    int Ascent, int Descent, string Charset, IReadOnlyList<string> Notices, IReadOnlyDictionary<int, BdfGlyph> Glyphs)
{
    private const int LastAscii = 0x7F;

    /// <summary>Whether some glyphs have codes that cannot be read until the user names the charset.</summary>
    public bool NeedsCharset => Codes is null && Glyphs.Keys.Any(code => code > LastAscii);

    public string CharsetInMessage => Charset == Converters.Charset.NotStated ? Charset : InputException.Quote(Charset);

    private Charset? Codes => Converters.Charset.Named(Charset == "" ? Converters.Charset.Unicode : Charset);

    /// <summary>Finds a Unicode character, whatever the font's own encoding.</summary>
    public BdfGlyph? Find(Rune character)
    {
        if (Codes is not { } codes)
        {
            if (!character.IsAscii && NeedsCharset)
            {
                throw new InputException($"The font's charset is {CharsetInMessage}, so cog cannot tell which glyph "
                    + $"is {Characters.List([character])}. Name the charset with 'cog font --charset NAME', "
                    + $"such as {Converters.Charset.Examples}.");
            }

            return Glyphs.GetValueOrDefault(character.Value);
        }

        int code = codes.CodeOf(character);
        if (Glyphs.TryGetValue(code, out BdfGlyph? glyph))
        {
            return glyph;
        }

        bool hasShortForm = codes.IsGrid && code >> 8 >= 0xA1 && (code & 0xFF) >= 0xA1;
        return hasShortForm ? Glyphs.GetValueOrDefault(code & 0x7F7F) : null;
    }

    /// <summary>Every printable character that <see cref="Find"/> finds.</summary>
    public IEnumerable<Rune> AllCharacters()
    {
        IEnumerable<int> candidates = Codes switch
        {
            null => Enumerable.Range(0, LastAscii),
            { IsUnicode: true } => Glyphs.Keys,
            _ => Enumerable.Range(0, char.MaxValue),
        };
        return candidates.Where(Rune.IsValid).Select(code => new Rune(code))
            .Where(character => !Rune.IsControl(character) && Find(character) is not null);
    }
}
