namespace CogFirmware.Bench.Camera;

public enum CameraTrouble
{
    None,

    /// <summary>The last frame comes again and again.</summary>
    Frozen,
    Covered,
    OutOfFocus,
}

/// <summary>A webcam above a backlit panel. It has no clock: each call says what time it is, in milliseconds.</summary>
/// <remarks>The seed chooses the turn, the tilt, the light and the noise. It shares no geometry with the judge.</remarks>
public sealed class SimulatedCamera
{
    private readonly Random _random;
    private readonly SimulatedScene _scene;
    private readonly int _columns;
    private readonly int _rows;

    // What the glass was told to show, oldest first, with how dark each dot was at that moment.
    private readonly List<(long Ms, float[] From, float[] To)> _changes = [];
    private CameraFrame? _last;

    /// <param name="quarterTurns">How the camera is turned. If null, the seed chooses.</param>
    public SimulatedCamera(int columns, int rows, int seed, double pixelsPerDot = 4.5, int? quarterTurns = null)
    {
        _columns = columns;
        _rows = rows;
        _random = new Random(seed);
        _scene = new SimulatedScene(columns, rows, pixelsPerDot, quarterTurns ?? _random.Next(4), _random);
        _changes.Add((long.MinValue / 2, new float[columns * rows], new float[columns * rows]));
    }

    /// <summary>How old a frame is when it arrives.</summary>
    public int LagMs { get; init; } = 120;

    /// <summary>The time in which the crystal makes 95% of a change.</summary>
    public int SettleMs { get; init; } = 200;

    /// <summary>Whether a dot that is on is bright.</summary>
    public bool IsNegative { get; init; }

    /// <summary>Above about 1.5, the bright dots are clipped.</summary>
    public double Exposure { get; set; } = 1;

    /// <summary>The webcam's habits, and what else is on the bench.</summary>
    public BenchHabits Habits { get; set; } = new();

    public CameraTrouble Trouble { get; set; }

    /// <summary>The glass starts to show a picture. Times must not go backwards.</summary>
    /// <param name="v0Error">How far V0 is from its best value, as a share: 0.05 is 5% too high.</param>
    /// <param name="glass">How far each dot is on, from 0 to 1. Null for good glass.</param>
    public void Show(Picture picture, long nowMs, double v0Error = 0, Func<Picture, int, int, float>? glass = null)
    {
        // The crystal turns over a narrow range of voltage. Too little leaves the on dots pale, and too much darkens the rest.
        static float Darkness(double drive) => (float)(1 / (1 + Math.Exp(-drive / 0.025)));
        float on = Darkness(v0Error + 0.065);
        float off = Darkness(v0Error - 0.065);
        Show((x, y) => float.Lerp(off, on, glass?.Invoke(picture, x, y) ?? (picture[x, y] ? 1 : 0)), nowMs);
    }

    /// <param name="darkness">Of each dot, from 0 for off to 1 for fully on.</param>
    public void Show(Func<int, int, float> darkness, long nowMs)
    {
        float[] wanted = [.. Enumerable.Range(0, _columns * _rows).Select(i => darkness(i % _columns, i / _columns))];
        _changes.Add((nowMs, DarknessAt(nowMs), wanted));
        while (_changes.Count > 1 && _changes[1].Ms <= nowMs - LagMs)
        {
            _changes.RemoveAt(0);
        }
    }

    /// <summary>The frame that arrives at this time. <see cref="CameraFrame.ToJpeg"/> makes a file of it.</summary>
    public CameraFrame Grab(long nowMs)
    {
        if (Trouble != CameraTrouble.Frozen || _last is null)
        {
            float[] passed = [.. DarknessAt(nowMs - LagMs).Select(dark => IsNegative ? dark : 1 - dark)];

            // The camera makes up for a part of each change in brightness, and hunts a little.
            double gain = Exposure * Math.Sqrt(0.8 / (0.3 + passed.Average())) * (0.97 + (0.06 * _random.NextDouble()));
            gain = Trouble == CameraTrouble.Covered ? 0.0005 : gain;
            long shownMs = _changes.LastOrDefault(change => change.Ms <= nowMs - LagMs, _changes[0]).Ms;
            int blur = Trouble == CameraTrouble.OutOfFocus ? _scene.DotPixels : nowMs - LagMs - shownMs < Habits.HuntMs ? 2 : 0;
            _last = _scene.Shoot(passed, bare: IsNegative ? 0 : 1, (float)gain, blur, Habits);
        }

        return _last;
    }

    private float[] DarknessAt(long ms)
    {
        (long since, float[] from, float[] to) = _changes.LastOrDefault(change => change.Ms <= ms, _changes[0]);
        float left = MathF.Exp(-3f * Math.Max(0, ms - since) / Math.Max(1, SettleMs));
        return [.. from.Zip(to, (old, wanted) => wanted + ((old - wanted) * left))];
    }
}
