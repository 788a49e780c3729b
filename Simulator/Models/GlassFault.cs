namespace CogFirmware.Simulator;

/// <summary>A defect of the glass or its bonding: a rectangle of dots, and what has become of them.</summary>
public sealed class GlassFault
{
    // More dots than any glass has, across or down.
    private const int All = 256;

    private readonly int _left;
    private readonly int _top;
    private readonly int _columns;
    private readonly int _rows;

    private GlassFault(int left, int top, int columns, int rows)
    {
        _left = left;
        _top = top;
        _columns = columns;
        _rows = rows;
    }

    private bool Dark { get; init; }

    // For a short: how far to the right, and how far down, the other line is.
    private int Right { get; init; }

    private int Down { get; init; }

    public static GlassFault Dead() => new(0, 0, All, All);

    public static GlassFault OpenColumn(int x) => new(x, 0, 1, All);

    public static GlassFault OpenRow(int y) => new(0, y, All, 1);

    public static GlassFault ShortColumns(int x) => new(x, 0, 1, All) { Right = 1 };

    public static GlassFault ShortRows(int y, int apart) => new(0, y, All, 1) { Down = apart };

    public static GlassFault StuckDot(int x, int y, bool dark) => new(x, y, 1, 1) { Dark = dark };

    /// <summary>
    /// Shorted lines both show dark where either is driven dark. On real glass both may be grey, which is as visible.
    /// </summary>
    public void Apply(byte[] pages, int width, int height)
    {
        bool isShort = Right + Down > 0;
        for (int y = _top; y < _top + _rows && y + Down < height; y++)
        {
            for (int x = _left; x < _left + _columns && x + Right < width; x++)
            {
                bool dark = isShort ? Get(pages, width, x, y) || Get(pages, width, x + Right, y + Down) : Dark;
                Put(pages, width, x, y, dark);
                Put(pages, width, x + Right, y + Down, dark);
            }
        }
    }

    private static bool Get(byte[] pages, int width, int x, int y) => (pages[((y >> 3) * width) + x] & (1 << (y & 7))) != 0;

    private static void Put(byte[] pages, int width, int x, int y, bool dark)
    {
        int at = ((y >> 3) * width) + x;
        pages[at] = (byte)(dark ? pages[at] | (1 << (y & 7)) : pages[at] & ~(1 << (y & 7)));
    }
}
