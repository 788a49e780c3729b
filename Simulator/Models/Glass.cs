namespace CogFirmware.Simulator;

/// <summary>What the eye sees: the controller's outputs, through the module's bonding.</summary>
public sealed class Glass(ModuleSpec spec, ControllerModel controller)
{
    private const int IconLine = 64;
    private const int NotScanned = -1;

    public GlassFault[] Faults { get; set; } = [];

    /// <summary>The dots as pages of bytes, bit 0 on top, 1 dark. Bits below the last row are 0.</summary>
    public byte[] Look()
    {
        var dots = new byte[spec.Width * ((spec.Height + 7) >> 3)];
        if (!controller.IsDriving)
        {
            return dots;
        }

        Registers r = controller.Registers;
        byte[] ram = controller.Ram.Bytes;
        int width = spec.Width;
        int step = spec.SegmentStep;
        int flip = r.Inverse ? 0xFF : 0;
        int force = r.AllOn ? 0xFF : 0;
        for (int row = 0; row < spec.Height; row++)
        {
            int line = LineOn(row);
            if (line == NotScanned)
            {
                continue;
            }

            int from = ((line >> 3) * spec.RamColumns) + spec.LeftSegment;
            int to = (row >> 3) * width;

            // Where eight rows are one RAM page in order, they are copied at once. Dot by dot is slow on the interpreter.
            bool wholePage = (row & 7) == 0 && (line & 7) == 0 && row + 8 <= spec.Height && LineOn(row + 7) == line + 7;
            int mask = wholePage ? 0xFF : 1;
            int up = line & 7;
            int down = row & 7;
            for (int end = to + width; to < end; to++, from += step)
            {
                dots[to] |= (byte)(((((ram[from] ^ flip) | force) >> up) & mask) << down);
            }

            row += wholePage ? 7 : 0;
        }

        foreach (GlassFault fault in Faults)
        {
            fault.Apply(dots, width, spec.Height);
        }

        return dots;
    }

    /// <summary>The first row that shows RAM which nothing has written, or -1.</summary>
    public int FirstRowOfNoise()
    {
        bool[] written = controller.Ram.Written;
        int checkedPages = 0;
        for (int row = 0; row < spec.Height; row++)
        {
            int line = LineOn(row);
            int page = line >> 3;
            if (line == NotScanned || (checkedPages & (1 << page)) != 0)
            {
                continue;
            }

            checkedPages |= 1 << page;
            int at = (page * spec.RamColumns) + spec.LeftSegment;
            for (int x = spec.Width, step = spec.SegmentStep; x > 0; x--, at += step)
            {
                if (!written[at])
                {
                    return row;
                }
            }
        }

        return -1;
    }

    // The RAM line that a row of the glass shows. The icon row neither scrolls nor changes place with the COM direction.
    private int LineOn(int row)
    {
        if (row == IconLine)
        {
            return IconLine;
        }

        int common = (spec.TopCommon + (spec.CommonStep * row)) & 63;
        int scanned = controller.ScannedRows;
        if (common >= scanned)
        {
            return NotScanned;
        }

        Registers r = controller.Registers;
        return (r.StartLine + (r.RowsReversed ? scanned - 1 - common : common)) & 63;
    }
}
