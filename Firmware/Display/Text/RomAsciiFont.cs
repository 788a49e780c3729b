namespace CogFirmware.Display;

/// <summary>One of the ROM's two 8-high sets: 8 bytes a cell, of which <paramref name="inked"/> are the letter.</summary>
internal sealed class RomAsciiFont(FontRom rom, int start, int inked, int width) : Font(8, copiesRuns: false)
{
    internal override int MarkWidth => width;

    internal override int WidthOf(int code) => code >= ' ' && code <= '~' ? width : -1;

    internal override bool Load(int code, Glyph glyph)
    {
        if (code < ' ' || code > '~')
        {
            return false;
        }

        rom.Fetch(start + ((code - ' ') * 8), inked);

        // The manual does not say what the spare bytes hold, so the gap is cleared here.
        rom.Reply[rom.DataAt + inked] = 0;
        glyph.Point(rom.Reply, rom.DataAt, 8, width, 8);
        return true;
    }
}
