using System;

namespace CogFirmware.Display;

/// <summary>A fixed-width font of the 95 printable ASCII characters and then the degree sign, 8 or 16 dots high.</summary>
internal sealed class AsciiFont(int width, int height, byte[] glyphs) : Font(height, copiesRuns: true)
{
    private const int DegreeCell = 95;

    // The nanoCLR keeps its calls in the heap too. This leaves room for them beside the inverted glyphs.
    private const int SpareHeapBytes = 1024;

    // Holds the font that InverseFor returns. The collector may take that whenever no run of glyphs is being copied.
    private WeakReference? _inverse;

    // Set once that font did not fit in the heap. Each further try would cost a collection.
    private bool _heapIsTight;

    // In that font: for each cell, whether it has been made.
    private bool[]? _isMade;

    internal override int MarkWidth => width;

    internal override bool HasBuiltInDegree => true;

    internal override int WidthOf(int code) => (code >= ' ' && code <= '~') || code == '°' ? width : -1;

    internal override bool Load(int code, Glyph glyph)
    {
        if (WidthOf(code) < 0)
        {
            return false;
        }

        int cell = code == '°' ? DegreeCell : code - ' ';
        glyph.Point(glyphs, cell * width * (Rows >> 3), width, width, Rows);
        return true;
    }

    internal override int MeasureLine(char[] text, ref int index)
    {
        int end = index;
        for (int length = text.Length; end < length && (uint)(text[end] - ' ') <= '~' - ' ';)
        {
            end++;
        }

        int plain = (end - index) * width;
        index = end;
        return end == text.Length ? plain : plain + base.MeasureLine(text, ref index);
    }

    internal override Font? InverseFor(char[] text, int index)
    {
        if ((_inverse?.Target as AsciiFont ?? NewInverse()) is not { } inverse)
        {
            return null;
        }

        bool[] isMade = inverse._isMade!;
        for (int length = text.Length; index < length; index++)
        {
            int cell = text[index] - ' ';
            if ((uint)cell > '~' - ' ')
            {
                break;
            }

            if (!isMade[cell])
            {
                inverse.MakeInverseCell(cell, glyphs);
            }
        }

        return inverse;
    }

    internal override int CopyRun(char[] text, int index, byte[] target, ref int at, int end, int stride)
    {
        int columns = width;
        int stop = index + ((end - at) / columns);
        stop = stop > text.Length ? text.Length : stop;
        int origin = at - (index * columns);
        int cellBytes = columns * (Rows >> 3);
        int first = index;
        byte[] bytes = glyphs;

        // Every instruction in this loop shows in the benchmark, so the lower page has a loop of its own.
        for (; index < stop; index++)
        {
            int cell = text[index] - ' ';
            if ((uint)cell > '~' - ' ')
            {
                break;
            }

            Array.Copy(bytes, cell * cellBytes, target, origin + (index * columns), columns);
        }

        for (int i = first; cellBytes > columns && i < index; i++)
        {
            Array.Copy(bytes, ((text[i] - ' ') * cellBytes) + columns, target, origin + stride + (i * columns), columns);
        }

        at = origin + (index * columns);
        return index;
    }

    private AsciiFont? NewInverse()
    {
        if (_heapIsTight)
        {
            return null;
        }

        try
        {
            var inverse = new AsciiFont(width, Rows, new byte[glyphs.Length]) { _isMade = new bool[DegreeCell] };
            _ = new byte[SpareHeapBytes];
            _inverse = new WeakReference(inverse);
            return inverse;
        }
        catch (OutOfMemoryException)
        {
            // Inverted text is then drawn in the slower way.
            _heapIsTight = true;
            return null;
        }
    }

    private void MakeInverseCell(int cell, byte[] plain)
    {
        byte[] bytes = glyphs;
        int size = width * (Rows >> 3);
        for (int at = cell * size, end = at + size; at < end; at++)
        {
            bytes[at] = (byte)~plain[at];
        }

        _isMade![cell] = true;
    }
}
