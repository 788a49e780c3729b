using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>Where each dot is in a frame. Dot (0, 0) reaches from the place (0, 0) to the place (1, 1).</summary>
internal sealed class DotGrid
{
    private const float BareApart = 1.5f;

    private readonly Func<float, float, Vector2> _pixelAt;

    // Where the dots meet: one more each way than there are dots.
    private readonly Vector2[] _crossings;

    public DotGrid(int columns, int rows, Func<float, float, Vector2> pixelAt)
    {
        Columns = columns;
        Rows = rows;
        _pixelAt = pixelAt;
        _crossings = new Vector2[(columns + 1) * (rows + 1)];
        for (int i = 0; i < _crossings.Length; i++)
        {
            _crossings[i] = pixelAt(i % (columns + 1), i / (columns + 1));
        }
    }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>Of the picture: top left, top right, bottom right and bottom left.</summary>
    public Vector2[] Corners => [At(0, 0), At(Columns, 0), At(Columns, Rows), At(0, Rows)];

    /// <summary>The direction in the frame in which the picture's top lies.</summary>
    public Vector2 Up => Vector2.Normalize(At(Columns / 2f, 0) - At(Columns / 2f, Rows));

    public bool IsMirrored => Outline.Cross(At(Columns, 0) - At(0, 0), At(0, Rows) - At(0, 0)) < 0;

    public float PixelsPerDot => MathF.Sqrt(new Outline(Corners).Area / (Columns * Rows));

    public Vector2 At(float x, float y) => _pixelAt(x, y);

    /// <summary>The light in the middle of each dot.</summary>
    /// <param name="offset">Moves every place that is read, in dots.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Map Read(CameraFrame frame, Vector2 offset = default)
    {
        // Four points within the dot lower the noise, and keep clear of its neighbours.
        const float Reach = 0.18f;
        var light = new Map(Columns, Rows);
        for (int y = 0; y < Rows; y++)
        {
            for (int x = 0, at = y * (Columns + 1); x < Columns; x++, at++)
            {
                Vector2 right = _crossings[at + 1] - _crossings[at];
                Vector2 down = _crossings[at + Columns + 1] - _crossings[at];
                Vector2 middle = _crossings[at] + ((0.5f + offset.X) * right) + ((0.5f + offset.Y) * down);
                Vector2 falling = Reach * (right + down);
                Vector2 rising = Reach * (right - down);
                light[x, y] = (frame.LightAt(middle + falling) + frame.LightAt(middle - falling)
                    + frame.LightAt(middle + rising) + frame.LightAt(middle - rising)) / 4;
            }
        }

        return light;
    }

    /// <summary>The light of the dots near the edge, as a multiple of that of the bare glass beside them.</summary>
    /// <remarks>The exposure changes both alike. So this tells all-on from all-off, at any exposure.</remarks>
    /// <param name="isCounted">Chooses dots by their column and row. Without it, all count.</param>
    public float OverBare(CameraFrame frame, Func<int, int, bool>? isCounted = null) => AlongTheEdge(frame)
        .Where(light => isCounted?.Invoke(light.X, light.Y) != false)
        .Select(light => (light.Inside + 0.002f) / (light.Outside + 0.002f))
        .Median();

    /// <summary>The light of the bare glass around the dots. Only the exposure changes it.</summary>
    /// <param name="apart">How far from the dots it is read, in dots.</param>
    public float BareLight(CameraFrame frame, float apart = BareApart) =>
        AlongTheEdge(frame, apart).Select(light => light.Outside).Median();

    private List<(int X, int Y, float Inside, float Outside)> AlongTheEdge(CameraFrame frame, float apart = BareApart)
    {
        (int, int, float, float) Across(float x, float y, float inX, float inY) =>
            ((int)(x + inX), (int)(y + inY), frame.LightAt(At(x + inX, y + inY)), frame.LightAt(At(x - inX, y - inY)));
        var lights = new List<(int, int, float, float)>();
        for (float x = 2.5f; x < Columns - 2; x += 2)
        {
            lights.AddRange(Across(x, 0, 0, apart), Across(x, Rows, 0, -apart));
        }

        for (float y = 2.5f; y < Rows - 2; y += 2)
        {
            lights.AddRange(Across(0, y, apart, 0), Across(Columns, y, -apart, 0));
        }

        return lights;
    }
}
