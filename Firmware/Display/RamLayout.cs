namespace CogFirmware.Display;

/// <summary>
/// Rearranges a canvas in the ways that the controller cannot. Each way that is in use has a buffer of its own,
/// and only what was drawn passes from one buffer to the next.
/// </summary>
internal sealed class RamLayout
{
    private readonly Canvas _canvas;
    private readonly Canvas? _transposed;
    private readonly Canvas? _iconRowFirst;
    private Canvas? _scrolled;
    private int _scroll;

    /// <param name="canvas">What the user draws on.</param>
    /// <param name="scroll">The canvas row that is to come first.</param>
    /// <param name="transpose">Whether x and y are exchanged.</param>
    /// <param name="iconRowIsFirst">
    /// True on a turned 65-row glass. Its last row is the icon row, which stays in its place when the chip reverses the others.
    /// </param>
    public RamLayout(Canvas canvas, int scroll, bool transpose, bool iconRowIsFirst)
    {
        _canvas = canvas;
        ScrollTo(scroll);
        _transposed = transpose ? new Canvas(canvas.Height, canvas.Width) : null;
        Canvas glass = _transposed ?? canvas;
        _iconRowFirst = iconRowIsFirst ? new Canvas(glass.Width, glass.Height) : null;
    }

    /// <summary>Chooses the canvas row that comes first. After this, the whole canvas must be marked as not yet sent.</summary>
    public void ScrollTo(int row)
    {
        // The buffer is kept at row 0 too, because a picture that keeps scrolling passes that row in each round.
        if (row != 0)
        {
            _scrolled ??= new Canvas(_canvas.Width, _canvas.Height);
        }

        _scroll = row;
    }

    /// <summary>Passes on what was drawn, and gives the picture that belongs in the RAM.</summary>
    public Canvas Update()
    {
        Canvas picture = _canvas;
        if (_scroll != 0)
        {
            picture = Roll(picture, _scrolled!, _scroll);
        }

        if (_transposed != null)
        {
            _transposed.TransposeChangesOf(picture);
            picture.MarkAllSent();
            picture = _transposed;
        }

        return _iconRowFirst == null ? picture : Roll(picture, _iconRowFirst, 1);
    }

    // Rows that leave at the top come back at the bottom.
    private static Canvas Roll(Canvas source, Canvas target, int rows)
    {
        target.DrawChangesOf(source, -rows, Blend.Opaque);
        target.DrawChangesOf(source, source.Height - rows, Blend.Opaque);
        source.MarkAllSent();
        return target;
    }
}
