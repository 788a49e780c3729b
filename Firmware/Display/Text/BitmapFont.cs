using System;

namespace CogFirmware.Display;

/// <summary>A font of your own, with any cell size and any characters. <c>cog font</c> writes one from a BDF file.</summary>
public sealed class BitmapFont : Font
{
    private readonly int _cellWidth;
    private readonly int _cellBytes;
    private readonly byte[] _glyphs;
    private readonly byte[]? _widths;

    // The code point of each cell.
    private readonly int[] _codes;

    // A hash table with linear probing: each slot holds the number of a cell plus 1, or 0 if it is free.
    // The slot comes from the code point's cube. That scatters runs of letters, which would make searches long.
    private readonly ushort[] _slots;

    /// <summary>Wraps the bytes without copying them.</summary>
    /// <param name="width">The width of a cell, 1 to 255.</param>
    /// <param name="height">The height of a cell, 1 to 255.</param>
    /// <param name="characters">The characters, in the order of their cells.</param>
    /// <param name="glyphs">One cell after another, each laid out as a <see cref="MonoBitmap"/>.</param>
    /// <param name="widths">For a proportional font, how many of each cell's columns are drawn.</param>
    /// <exception cref="ArgumentException">The lengths do not agree, or a character is there twice.</exception>
    public BitmapFont(int width, int height, string characters, byte[] glyphs, byte[]? widths = null)
        : base(height, copiesRuns: true)
    {
        Require.NotNull(nameof(characters), characters);
        Require.NotNull(nameof(glyphs), glyphs);
        Require.InRange("The cell width", width, 1, 255);
        Require.InRange("The cell height", height, 1, 255);
        _cellWidth = width;
        _cellBytes = width * ((height + 7) >> 3);
        _glyphs = glyphs;
        _widths = widths;

        char[] chars = characters.ToCharArray();
        int count = 0;
        for (int index = 0; index < chars.Length; count++)
        {
            CodePoints.Read(chars, ref index);
        }

        Require.InRange("The number of characters", count, 1, ushort.MaxValue);
        if (glyphs.Length != (long)count * _cellBytes)
        {
            throw new ArgumentException(
                count + " cells of " + width + "x" + height + " need " + ((long)count * _cellBytes)
                + " bytes, not " + glyphs.Length + ".");
        }

        Require.InRange("The number of widths", widths == null ? count : widths.Length, count, count);
        _codes = new int[count];
        _slots = new ushort[count + (count >> 1) + 1];
        for (int index = 0, cell = 0; cell < count; cell++)
        {
            Require.InRange("A character's width", widths == null ? width : widths[cell], 0, width);
            Insert(CodePoints.Read(chars, ref index), cell);
        }
    }

    internal override int WidthOf(int code)
    {
        int cell = Find(code);
        return cell < 0 ? -1 : WidthOfCell(cell);
    }

    internal override bool Load(int code, Glyph glyph)
    {
        int cell = Find(code);
        if (cell >= 0)
        {
            glyph.Point(_glyphs, cell * _cellBytes, _cellWidth, WidthOfCell(cell), Rows);
        }

        return cell >= 0;
    }

    internal override int CopyRun(char[] text, int index, byte[] target, ref int at, int end, int stride)
    {
        // Locals are faster than fields on the interpreter.
        byte[] glyphs = _glyphs;
        byte[]? widths = _widths;
        int[] codes = _codes;
        ushort[] slots = _slots;
        int slotCount = slots.Length;
        int cellWidth = _cellWidth;
        int cellBytes = _cellBytes;
        int pages = cellBytes / cellWidth;
        int to = at;
        for (int length = text.Length; index < length; index++)
        {
            // Most characters are hanzi or ASCII. For those, nothing is called but Array.Copy.
            char unit = text[index];
            if ((uint)(unit - Gb2312Tables.FirstHanzi) >= Gb2312Tables.HanziRange && (uint)(unit - ' ') > '~' - ' '
                && !CodePoints.IsPlain(unit))
            {
                break;
            }

            int probe = unchecked(unit * unit * unit) & int.MaxValue;
            int cell = slots[probe % slotCount] - 1;
            while (cell >= 0 && codes[cell] != unit)
            {
                probe++;
                cell = slots[probe % slotCount] - 1;
            }

            if (cell < 0)
            {
                break;
            }

            int width = widths == null ? cellWidth : widths[cell];
            if (to + width > end)
            {
                break;
            }

            Array.Copy(glyphs, cell * cellBytes, target, to, width);
            if (pages == 2)
            {
                // Most fonts have two pages, and a loop would add a tenth to their time.
                Array.Copy(glyphs, (cell * cellBytes) + cellWidth, target, to + stride, width);
            }
            else
            {
                for (int page = 1; page < pages; page++)
                {
                    Array.Copy(glyphs, (cell * cellBytes) + (page * cellWidth), target, to + (page * stride), width);
                }
            }

            to += width;
        }

        at = to;
        return index;
    }

    private int WidthOfCell(int cell) => _widths == null ? _cellWidth : _widths[cell];

    private void Insert(int code, int cell)
    {
        int slot = SlotOf(code);
        if (_slots[slot] != 0)
        {
            throw new ArgumentException("U+" + code.ToString("X4") + " is in the font twice.");
        }

        _codes[cell] = code;
        _slots[slot] = (ushort)(cell + 1);
    }

    private int Find(int code) => _slots[SlotOf(code)] - 1;

    // The slot that holds a code point, or else the free one in which it would be.
    private int SlotOf(int code)
    {
        ushort[] slots = _slots;
        int slot = (unchecked(code * code * code) & int.MaxValue) % slots.Length;
        while (slots[slot] != 0 && _codes[slots[slot] - 1] != code)
        {
            slot = (slot + 1) % slots.Length;
        }

        return slot;
    }
}
