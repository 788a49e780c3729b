namespace CogFirmware.Display;

/// <summary>Arial or Times: two bytes of width, high first, then two pages of 16 columns whatever the width.</summary>
internal sealed class RomProportionalFont(FontRom rom, int start) : Font(16, copiesRuns: false)
{
    private const int CellBytes = 34;

    // The widths that have been read, so that measuring text, or passing over hidden text, need not read them again.
    private byte[]? _widths;

    internal override int WidthOf(int code)
    {
        if (code < ' ' || code > '~')
        {
            return -1;
        }

        _widths ??= new byte['~' - ' ' + 1];
        if (_widths[code - ' '] != 0)
        {
            return _widths[code - ' '];
        }

        // An absent ROM gives 0000 or FFFF. Neither is kept, because a ROM may be there later.
        int width = Fetch(code, 2);
        _widths[code - ' '] = (byte)(rom.Reply[rom.DataAt] == 0 ? width : 0);
        return width;
    }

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
