using System;

namespace CogFirmware.Display;

// Where the canvas goes in the controller's RAM: turned, scrolled, and sent.
public sealed partial class CogDisplay
{
    // Kept, so that scrolling makes no garbage.
    private readonly byte[] _scrollCommand = new byte[1];

    private bool _rotated;
    private bool _portrait;
    private int _scrollOffset;

    // Null while the RAM holds the canvas just as it is, so that a landscape picture needs no second buffer.
    private RamLayout? _layout;

    // Null on SPI, where sending a frame is about as fast as comparing one.
    private SentPicture? _sent;

    /// <summary>Whether the picture is turned by 180°. Changing it sends the whole canvas.</summary>
    public bool Rotated
    {
        get => _rotated;
        set
        {
            if (value != _rotated)
            {
                _rotated = value;
                Turn();
            }
        }
    }

    /// <summary>
    /// Whether the picture is turned by 90°, so that its top is at the right edge of the glass. With <see cref="Rotated"/>
    /// as well, it is turned by 270°. Changing it exchanges the width and the height of <see cref="Canvas"/>, clears the canvas
    /// and the glass, and ends any clipping, moved origin and scrolling. It takes a second frame buffer.
    /// </summary>
    public bool Portrait
    {
        get => _portrait;
        set
        {
            if (value != _portrait)
            {
                _portrait = value;
                _scrollOffset = 0;
                Canvas.Resize(Canvas.Height, Canvas.Width);
                Turn();
            }
        }
    }

    /// <summary>
    /// The canvas row that is shown at the top of the picture; rows that leave at the top come back at the bottom.
    /// Any value is taken modulo the height. It costs one command on a 64-row glass. A glass of 8, 16 or 32 rows is also sent
    /// the whole canvas when the offset leaves 0. In portrait, and at other heights, each change sends the whole canvas.
    /// </summary>
    public int ScrollOffset
    {
        get => _scrollOffset;
        set
        {
            int height = Canvas.Height;
            int before = _scrollOffset;
            _scrollOffset = ((value % height) + height) % height;
            bool needsCopies = height < Controller.RamLines && before == 0 && _scrollOffset != 0;
            bool ramChanges = ChipCanScroll ? needsCopies : _scrollOffset != before;
            if (ramChanges && _layout != null)
            {
                _layout.ScrollTo(_scrollOffset);
                MarkAllUnknown();
            }
            else if (ramChanges)
            {
                LayOut();
            }

            _scrollCommand[0] = StartLineCommand;
            Apply(_scrollCommand, canvasFirst: ramChanges);
        }
    }

    /// <summary>
    /// Whether a flush sends only what differs from the glass, from the next <see cref="PowerUp"/> on.
    /// </summary>
    /// <remarks>
    /// Only the station turns it off. The copy of a 192x64 glass takes 1,536 bytes in one piece, and with it the wired tests on
    /// a parallel bus exceed the limit of the heap (docs/performance.md). The driver cannot decide this itself, because it
    /// does not know how much heap its application will need later.
    /// </remarks>
    internal bool ComparesFrames { get; set; }

    // The start line wraps at 64 whatever the glass. So the chip can scroll a picture only if whole copies of it fill 64 rows.
    private bool ChipCanScroll => !_portrait && Controller.RamLines % Panel.Height == 0;

    private int ChipScroll => ChipCanScroll ? _scrollOffset : 0;

    // A quarter turn is x and y exchanged, which RamLayout does, and then a mirror, which the chip does.
    private bool ColumnsTurned => _rotated != _portrait;

    private byte ColumnsCommand => Panel.MirrorColumns != ColumnsTurned ? Command.ColumnsReversed : Command.ColumnsNormal;

    private byte RowsCommand => Panel.MirrorRows != _rotated ? Command.RowsReversed : Command.RowsNormal;

    private byte StartLineCommand =>
        (byte)(Command.StartLine | (((_rotated ? Panel.RotatedStartLine : Panel.StartLine) + ChipScroll) % Controller.RamLines));

    private int FirstColumn => ColumnsTurned ? Panel.RotatedColumnOffset : Panel.ColumnOffset;

    private void Turn()
    {
        // The column direction acts as bytes are written, so what is in RAM must be written again.
        LayOut();
        Apply([ColumnsCommand, RowsCommand, StartLineCommand]);
        if (IsPowered)
        {
            SendCanvas(null);
        }
    }

    private void LayOut()
    {
        int scroll = _scrollOffset - ChipScroll;
        bool iconRowIsFirst = _rotated && Panel.Height > Controller.RamLines;

        // The old buffers go before the new ones are made.
        _layout = null;
        if (scroll != 0 || _portrait || iconRowIsFirst)
        {
            _layout = new RamLayout(Canvas, scroll, _portrait, iconRowIsFirst);
        }

        MarkAllUnknown();
    }

    private void MarkAllUnknown()
    {
        Canvas.MarkAll();
        _sent?.ForgetAll();
    }

    // False if the callback has taken over from this call: see _freshStarts.
    private bool SendCanvas(Action? afterEachPage)
    {
        Canvas picture = _layout == null ? Canvas : _layout.Update();
        int pages = picture.Pages;
        int width = picture.Width;
        int firstColumn = FirstColumn;
        int ramPages = ChipScroll == 0 ? pages : Controller.RamLines >> 3;
        byte[] bytes = picture.Bytes;
        SentPicture? sent = _sent;
        for (int page = 0; page < pages; page++)
        {
            int start = page * width;
            int from = start + picture.DirtyFrom(page);
            int end = start + picture.DirtyTo(page);
            if (from >= end)
            {
                continue;
            }

            // The page counts as not known while it is sent, in case a transfer throws.
            bool isKnown = sent != null && sent.Knows(page) && _pagesWrittenDirectly == 0;
            bool willBeKnown = isKnown || end - from == width;
            sent?.Forget(page);
            from = isKnown ? sent!.StartOfChange(bytes, from, end) : from;
            while (from < end)
            {
                int to = isKnown ? sent!.EndOfChange(bytes, from, end) : end;
                for (int ramPage = page; ramPage < ramPages; ramPage += pages)
                {
                    WriteSpan(ramPage, firstColumn + from - start, bytes, from, to - from);
                }

                sent?.Keep(bytes, from, to);
                from = isKnown ? sent!.StartOfChange(bytes, to, end) : end;
            }

            if (willBeKnown)
            {
                sent?.KnowPage(page);
            }

            picture.MarkSent(page);
            if (afterEachPage != null && TakesOver(afterEachPage))
            {
                return false;
            }
        }

        return true;
    }

    private bool TakesOver(Action callback)
    {
        int before = _freshStarts;
        callback();
        return _freshStarts != before;
    }
}
