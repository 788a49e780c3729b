namespace CogFirmware.Bench.Camera;

/// <summary>A picture for the camera, as three numbers from which firmware can draw it.</summary>
/// <remarks>
/// Go through the glass's bytes in order: page by page, and from left to right. Start with <c>state = Seed</c>. For each byte:
/// <code>
/// state = Seed == 0 ? 0 : ((state * 75) + 74) % 65537;
/// value = (byte)(state ^ (column is even ? EvenColumns : OddColumns));
/// </code>
/// </remarks>
/// <param name="Seed">0 for a plain fill, or 1 to 65535 for a pseudo-random picture.</param>
public sealed record CameraPattern(string Name, byte EvenColumns, byte OddColumns, int Seed)
{
    private const int JudgeSeed = 2718;

    public static CameraPattern AllOn { get; } = new("all-on", 0xFF, 0xFF, 0);

    public static CameraPattern AllOff { get; } = new("all-off", 0x00, 0x00, 0);

    /// <summary>Also the picture to aim at: see <see cref="Aim.At"/>.</summary>
    public static CameraPattern RandomA { get; } = new("random-a", 0x00, 0x00, JudgeSeed);

    public static CameraPattern RandomB { get; } = new("random-b", 0xFF, 0xFF, JudgeSeed);

    /// <summary>
    /// <see cref="RandomA"/> with a checker of its dots inverted. So two neighbours always differ in one of the two.
    /// </summary>
    public static CameraPattern MixedA { get; } = new("mixed-a", 0x55, 0xAA, JudgeSeed);

    public static CameraPattern MixedB { get; } = new("mixed-b", 0xAA, 0x55, JudgeSeed);

    /// <summary>
    /// What the judge needs, in the best order. No picture follows its inverse, so the remains of the last one can be seen.
    /// </summary>
    public static IReadOnlyList<CameraPattern> All { get; } = [RandomA, AllOn, MixedA, RandomB, AllOff, MixedB];

    public Picture Draw(int columns, int rows)
    {
        var pages = new byte[columns * ((rows + 7) / 8)];
        int state = Seed;
        for (int i = 0; i < pages.Length; i++)
        {
            state = Seed == 0 ? 0 : ((state * 75) + 74) % 65537;
            pages[i] = (byte)(state ^ (i % columns % 2 == 0 ? EvenColumns : OddColumns));
        }

        return new Picture(columns, rows, (x, y) => ((pages[(y / 8 * columns) + x] >> (y % 8)) & 1) != 0);
    }
}
