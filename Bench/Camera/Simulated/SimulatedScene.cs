namespace CogFirmware.Bench.Camera;

/// <summary>The optics of <see cref="SimulatedCamera"/>: it follows each pixel's ray to the panel or the bench.</summary>
internal sealed class SimulatedScene
{
    private const int BezelDots = 4;
    private const float ShakePixels = 0.8f;
    private const float DarkLight = 0.1f;
    private const float BrightLight = 0.55f;
    private const int GreySteps = 4096;

    private static readonly float[] GreyOfLight =
        [.. Enumerable.Range(0, GreySteps).Select(i => 255 * MathF.Pow(i / (GreySteps - 1f), 1 / 2.2f))];

    private readonly Random _random;
    private readonly int _columns;
    private readonly int _rows;
    private readonly int _width;
    private readonly int _height;
    private readonly float _pixelsPerDot;
    private readonly (float Sin, float Cos) _turn;
    private readonly (float X, float Y) _tilt;
    private readonly float _backlightSlope;
    private readonly float[] _noise;

    public SimulatedScene(int columns, int rows, double pixelsPerDot, int quarterTurns, Random random)
    {
        _random = random;
        _columns = columns;
        _rows = rows;
        _pixelsPerDot = (float)pixelsPerDot;
        _turn = MathF.SinCos((quarterTurns * MathF.PI / 2) + Within(0.1f));
        _tilt = (Within(0.1f) / columns, Within(0.1f) / columns);
        _backlightSlope = Within(0.4f);

        // The frame is just large enough for the panel and some of the bench, which keeps it quick to make.
        int Pixels(float along, float across) =>
            16 * (int)Math.Ceiling(pixelsPerDot * ((Math.Abs(along) * columns) + (Math.Abs(across) * rows) + 28) / 16);
        _width = Pixels(_turn.Cos, _turn.Sin);
        _height = Pixels(_turn.Sin, _turn.Cos);
        _noise = [.. Enumerable.Range(0, _width + 8192).Select(_ => Within(3) + Within(3))];
    }

    public int DotPixels => (int)_pixelsPerDot;

    /// <param name="passed">For each dot, how much light it lets through, from 0 to 1.</param>
    /// <param name="bare">The same for the glass around the dots.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CameraFrame Shoot(float[] passed, float bare, float gain, int blurPixels, BenchHabits habits)
    {
        var light = new Map(_width, _height);
        float middleX = (_width / 2f) + Within(ShakePixels);
        float middleY = (_height / 2f) + Within(ShakePixels);
        float phase = habits.Flicker > 0 ? Within(MathF.PI) : 0;
        for (int y = 0; y < _height; y++)
        {
            float ripple = 1 + (habits.Flicker * MathF.Sin(phase + (y / 16f)));
            for (int x = 0; x < _width; x++)
            {
                float right = (x - middleX) / _pixelsPerDot;
                float down = (y - middleY) / _pixelsPerDot;
                float distance = 1 / (1 + (right * _tilt.X) + (down * _tilt.Y));
                float u = ((right * _turn.Cos) + (down * _turn.Sin)) * distance;
                float v = ((down * _turn.Cos) - (right * _turn.Sin)) * distance;
                light[habits.IsMirrored ? _width - 1 - x : x, y] = ripple * LightFrom(u, v, passed, bare, habits);
            }
        }

        return Record(blurPixels > 0 ? light.LocalMean(blurPixels).LocalMean(blurPixels) : light, gain);
    }

    private float Within(float limit) => limit * ((2 * _random.NextSingle()) - 1);

    // The place is in dots from the middle of the glass.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float LightFrom(float u, float v, float[] passed, float bare, BenchHabits habits)
    {
        float outside = Math.Max(Math.Abs(u) - (_columns / 2f), Math.Abs(v) - (_rows / 2f));
        if (outside > habits.BareDots)
        {
            bool isLightTile = (((int)(u + 1000) / 23) + ((int)(v + 1000) / 17)) % 2 == 0;
            return outside < habits.BareDots + BezelDots ? 0.01f : habits.RoomLight * (isLightTile ? 0.15f : 0.06f);
        }

        // The lens mixes the four nearest dots, over a band that is about three pixels wide.
        float x = u + (_columns / 2f) - 0.5f;
        float y = v + (_rows / 2f) - 0.5f;
        int left = (int)MathF.Floor(x);
        int top = (int)MathF.Floor(y);
        float toRight = Math.Clamp(((x - left - 0.5f) * _pixelsPerDot / 3) + 0.5f, 0, 1);
        float toLower = Math.Clamp(((y - top - 0.5f) * _pixelsPerDot / 3) + 0.5f, 0, 1);
        float Dot(int column, int row) => (uint)column < _columns && (uint)row < _rows ? passed[(row * _columns) + column] : bare;
        float mixed = float.Lerp(
            float.Lerp(Dot(left, top), Dot(left + 1, top), toRight),
            float.Lerp(Dot(left, top + 1), Dot(left + 1, top + 1), toRight),
            toLower);
        float along = u / _columns;
        mixed = habits.HasLineOnFilm && Math.Abs(u - v) < 1 ? float.Lerp(mixed, 0.2f, 0.65f) : mixed;
        return (1 + (_backlightSlope * along) - (0.8f * along * along)) * float.Lerp(DarkLight, BrightLight, mixed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CameraFrame Record(Map light, float gain)
    {
        var grey = new byte[_width * _height];
        for (int y = 0; y < _height; y++)
        {
            int noiseAt = _random.Next(_noise.Length - _width);
            for (int x = 0; x < _width; x++)
            {
                float level = GreyOfLight[Math.Clamp((int)(light[x, y] * gain * GreySteps), 0, GreySteps - 1)];
                grey[(y * _width) + x] = (byte)Math.Clamp((int)(level + _noise[noiseAt + x]), 0, 255);
            }
        }

        return new CameraFrame(_width, _height, grey);
    }
}
