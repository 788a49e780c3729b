using System.Text;

namespace CogFirmware.Simulator.Pictures;

/// <summary>Draws dots in text: half blocks where they fit, and braille where they do not.</summary>
public static class TerminalPicture
{
    // The bit of each dot of a braille cell, left column first.
    private static readonly int[] BrailleBits = [0x01, 0x02, 0x04, 0x40, 0x08, 0x10, 0x20, 0x80];

    /// <summary>The picture in a frame, for a window of this many character cells. A size of 0 is unknown.</summary>
    public static string Framed(Picture picture, int columns, int rows)
    {
        columns = columns <= 0 ? 80 : columns;
        bool blocks = picture.Width + 2 <= columns && (rows <= 0 || ((picture.Height + 1) / 2) + 2 <= rows);
        int needed = blocks ? picture.Width : (picture.Width + 1) / 2;
        int width = Math.Clamp(columns - 2, 1, needed);
        var text = new StringBuilder().Append('┌').Append('─', width).Append("┐\n");
        for (int y = 0; y < picture.Height; y += blocks ? 2 : 4)
        {
            text.Append('│');
            for (int cell = 0; cell < width; cell++)
            {
                text.Append(blocks ? Block(picture, cell, y) : Braille(picture, 2 * cell, y));
            }

            text.Append(width < needed ? ">\n" : "│\n");
        }

        text.Append('└').Append('─', width).Append('┘');
        return width < needed ? $"{text}\nWiden the window to {needed + 2} columns to see it all." : text.ToString();
    }

    private static char Block(Picture picture, int x, int y) => (picture[x, y], picture[x, y + 1]) switch
    {
        (false, false) => ' ',
        (true, false) => '▀',
        (false, true) => '▄',
        (true, true) => '█',
    };

    private static char Braille(Picture picture, int x, int y)
    {
        int cell = 0x2800;
        for (int dot = 0; dot < BrailleBits.Length; dot++)
        {
            cell |= picture[x + (dot / 4), y + (dot % 4)] ? BrailleBits[dot] : 0;
        }

        return (char)cell;
    }
}
