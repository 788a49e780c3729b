namespace CogFirmware.Display;

/// <summary>Arial or Times: two bytes of width, high first, then two pages of 16 columns whatever the width.</summary>
internal sealed class RomProportionalFont(FontRom rom, int start) : Font(16)
{
    private const int CellBytes = 34;

    internal override int WidthOf(int code) => Fetch(code, 2);

    internal override bool Load(int code, Glyph glyph)
    {
        int width = Fetch(code, CellBytes);
        glyph.Point(rom.Reply, rom.DataAt + 2, 16, width, 16);
        return width >= 0;
    }

    private int Fetch(int code, int count)
    {
        if (code < ' ' || code > '~')
        {
            return -1;
        }

        rom.Fetch(start + ((code - ' ') * CellBytes), count);
        int width = (rom.Reply[rom.DataAt] << 8) | rom.Reply[rom.DataAt + 1];
        return width > 16 ? 16 : width;
    }
}
