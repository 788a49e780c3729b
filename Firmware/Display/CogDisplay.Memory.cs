using System;

namespace CogFirmware.Display;

// Direct access to the controller's RAM. The canvas does not change, so the next Refresh undoes what is written here.
public sealed partial class CogDisplay
{
    // Bit n is set if page n may hold dots that did not come from the canvas.
    private int _pagesWrittenDirectly;

    /// <summary>Reads the status register. It needs a parallel bus.</summary>
    /// <returns>The status.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public ControllerStatus ReadStatus()
    {
        var status = new byte[1];
        ReadableBus().Read(false, status);
        return (ControllerStatus)(status[0] & 0xF0);
    }

    /// <summary>Reads the controller's RAM. It needs a parallel bus.</summary>
    /// <param name="page">0 to 7, or 8 for the icon page, which keeps only bit 0.</param>
    /// <param name="column">The controller's column address, which includes the module's offset.</param>
    /// <param name="buffer">It is filled from that column on.</param>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public void ReadRam(int page, int column, byte[] buffer)
    {
        Require.NotNull(nameof(buffer), buffer);
        DisplayBus bus = ReadableBus();
        BeginAt(page, column, buffer.Length);
        bus.Read(true, buffer);
    }

    /// <summary>Writes the controller's RAM, bypassing the canvas until the next <see cref="Refresh"/>.</summary>
    /// <param name="page">0 to 7, or 8 for the icon page.</param>
    /// <param name="column">The controller's column address, which includes the module's offset.</param>
    /// <param name="bytes">The bytes, from that column on.</param>
    public void WriteRam(int page, int column, byte[] bytes)
    {
        Require.NotNull(nameof(bytes), bytes);
        BeginAt(page, column, bytes.Length);
        _pagesWrittenDirectly |= 1 << page;
        _bus.WriteData(bytes, 0, bytes.Length);
    }

    /// <summary>
    /// Changes dots in the controller's RAM by its read-modify-write mode, bypassing the canvas until the next
    /// <see cref="Refresh"/>; a blinking cursor is the usual use. It needs a parallel bus.
    /// </summary>
    /// <param name="page">0 to 7, or 8 for the icon page.</param>
    /// <param name="column">The controller's column address, which includes the module's offset.</param>
    /// <param name="count">How many columns.</param>
    /// <param name="rows">Which of the page's rows: bit 0 is the top one.</param>
    /// <param name="ink">What to do to those dots.</param>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public void ModifyRam(int page, int column, int count, byte rows, Ink ink)
    {
        DisplayBus bus = ReadableBus();
        BeginAt(page, column, count);
        _pagesWrittenDirectly |= 1 << page;
        _registersInDoubt = true;
        Write([Command.ModifyBegin]);
        var cell = new byte[1];
        for (; count > 0; count--)
        {
            bus.Read(true, cell);
            cell[0] = (byte)((ink == Ink.Invert ? cell[0] : cell[0] & ~rows) ^ (ink == Ink.Clear ? 0 : rows));
            bus.WriteData(cell, 0, 1);
        }

        Write([Command.ModifyEnd]);
        _registersInDoubt = false;
    }

    private DisplayBus ReadableBus()
    {
        RequireNotDisposed();
        BusKind kind = _bus.Kind;
        if (kind != BusKind.Parallel6800 && kind != BusKind.Parallel8080)
        {
            throw new NotSupportedException(
                "Only a parallel bus can read the controller; this one is " + BusNames.Of(kind) + ".");
        }

        return _bus;
    }

    // Sending the canvas has repaired its own part of the RAM. That part is left alone here, so nothing flickers.
    private void ClearDirectWrites()
    {
        int columns = Panel.Controller.Columns;
        int picturePages = ChipScroll == 0 ? (Panel.Height + 7) >> 3 : Controller.RamLines >> 3;
        for (int page = 0; _pagesWrittenDirectly != 0; page++)
        {
            if ((_pagesWrittenDirectly & (1 << page)) == 0)
            {
                continue;
            }

            if (page < picturePages)
            {
                ClearColumns(page, 0, FirstColumn);
                ClearColumns(page, FirstColumn + Panel.Width, columns);
            }
            else
            {
                ClearColumns(page, 0, columns);
            }

            _pagesWrittenDirectly &= ~(1 << page);
        }
    }

    private void ClearColumns(int page, int from, int end)
    {
        if (from < end)
        {
            WriteSpan(page, from, new byte[end - from], 0, end - from);
        }
    }

    private void BeginAt(int page, int column, int count)
    {
        RequirePower();
        Require.InRange("The page", page, 0, Controller.RamPages - 1);
        Require.InRange("The number of columns", count, 1, Panel.Controller.Columns);
        Require.InRange("The column", column, 0, Panel.Controller.Columns - count);
        if (_registersInDoubt)
        {
            Refresh();
        }

        SetAddress(page, column);
    }
}
