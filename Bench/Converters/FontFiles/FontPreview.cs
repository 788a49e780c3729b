using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>A picture of a font's characters, side by side as the firmware draws them.</summary>
internal static class FontPreview
{
    private const int LineWidth = 256;
    private const int MostRows = 512;

    public static byte[] Png(FontCells cells, Action<string> warn)
    {
        var dots = new bool[LineWidth, MostRows];
        int x = 0;
        int y = 0;
        int width = 1;
        int shown = 0;
        foreach ((Rune _, BdfGlyph glyph) in cells.Members)
        {
            if (x + glyph.CellWidth > LineWidth)
            {
                if (y + (2 * cells.Height) + 1 > MostRows)
                {
                    warn($"the preview shows the first {shown} of {cells.Count} characters. Choose others with --chars.");
                    break;
                }

                x = 0;
                y += cells.Height + 1;
            }

            Picture cell = glyph.InCell(cells.Width, cells.Height, cells.Ascent, glyph.Overhang);
            for (int column = 0; column < glyph.CellWidth; column++)
            {
                for (int row = 0; row < cells.Height; row++)
                {
                    dots[x + column, y + row] = cell[column, row];
                }
            }

            x += glyph.CellWidth;
            width = Math.Max(width, x);
            shown++;
        }

        return LcdPainter.Paint(new Picture(width, y + cells.Height, (column, row) => dots[column, row])).ToPng();
    }
}
