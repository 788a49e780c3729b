using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>Where the glass is in the camera's frames, and how well it is seen. <see cref="Aim.At"/> finds it.</summary>
public sealed class GlassView
{
    private const float FewestPixelsPerDot = 3;
    private const float MostBlur = 0.42f;
    private const float MostShadow = 0.3f;
    private const float LeastLight = 0.02f;
    private const float MostClippedShare = 0.1f;
    private const float MostClippedDarkShare = 0.002f;

    private readonly float _meanOverBare;

    // The DotGrid.OverBare that all-on and all-off will have.
    private readonly float _onOverBare;
    private readonly float _offOverBare;

    /// <param name="signs">The random picture that the frame shows.</param>
    internal GlassView(CameraFrame frame, FittedGrid fitted, Map signs)
    {
        (Grid, Polarity) = fitted;
        FrameSize = (frame.Width, frame.Height);
        Map light = Grid.Read(frame);
        _meanOverBare = light.Values.Average() / (Grid.BareLight(frame) + 0.001f);
        Light = Surface.Trend(light).Select(value => Math.Max(value, 0.001f));
        Map detail = (light - light.LocalMean(4)) * Polarity / Light;
        Spread = DotSpread.Learn(detail, signs);

        // In a plain picture, a dot's neighbours are like it. Their blur then adds to the step between on and off.
        float on = Grid.OverBare(frame, (x, y) => signs[x, y] > 0);
        float off = Grid.OverBare(frame, (x, y) => signs[x, y] < 0);
        float half = Polarity * Math.Max(Polarity * (on - off) * Spread.Whole / 2, 0.001f);
        (_onOverBare, _offOverBare) = (((on + off) / 2) + half, ((on + off) / 2) - half);

        // Over-exposure clips the bright dots. Only glare clips the dark ones too.
        float clipped = light.Share(value => value > CameraFrame.ClippedLight);
        float clippedDark = light.With(signs, (value, sign) => sign == Polarity ? 0 : value)
            .Share(value => value > CameraFrame.ClippedLight);
        (bool Applies, Advice Advice)[] checks =
        [
            (!new Outline(Grid.Corners).IsInside(frame, border: 1), Camera.Advice.CutOff),
            (PixelsPerDot < FewestPixelsPerDot, Camera.Advice.Closer),
            (Spread.Blur > MostBlur, Camera.Advice.OutOfFocus),
            (clippedDark > MostClippedDarkShare, Camera.Advice.Glare),
            (clipped > MostClippedShare, Camera.Advice.Clipped),
            (Spread.Shadow > MostShadow || light.Values.Quantile(0.75) < LeastLight, Camera.Advice.Unlit),
        ];
        Advice = [.. checks.Where(check => check.Applies).Select(check => check.Advice)];
    }

    /// <summary>The picture's outer corners in the frame: top left, top right, bottom right and bottom left.</summary>
    public IReadOnlyList<Vector2> Corners => Grid.Corners;

    /// <summary>The direction in the frame in which the picture's top lies.</summary>
    public Vector2 Up => Grid.Up;

    public bool IsMirrored => Grid.IsMirrored;

    /// <summary>Whether a dot that is on is brighter than one that is off.</summary>
    public bool IsNegative => Polarity > 0;

    public float PixelsPerDot => Grid.PixelsPerDot;

    /// <summary>Empty if the view is good. With <see cref="Advice.Unlit"/> alone, the judge still tries.</summary>
    public IReadOnlyList<Advice> Advice { get; }

    internal DotGrid Grid { get; }

    internal int Polarity { get; }

    internal (int Width, int Height) FrameSize { get; }

    /// <summary>The slow changes of the light over the glass, halfway between on and off.</summary>
    internal Map Light { get; }

    /// <summary>Its <see cref="DotSpread.Own"/> is a share of <see cref="Light"/>.</summary>
    internal DotSpread Spread { get; }

    /// <summary>About 0 for a frame of all-off, and about 1 for one of all-on.</summary>
    internal float Fullness(CameraFrame frame) => (Grid.OverBare(frame) - _offOverBare) / (_onOverBare - _offOverBare);

    /// <summary>Whether a <see cref="Fullness"/> is that of all-on, or that of all-off, as is wanted.</summary>
    internal static bool Fits(float fullness, bool isOn) => isOn ? fullness > 0.5f : fullness < 0.5f;

    /// <summary>The mean light that a random picture would have at this frame's exposure, going by the bare glass.</summary>
    internal float Exposure(CameraFrame frame) => _meanOverBare * Grid.BareLight(frame);

    /// <summary>The light of each dot in a frame of any picture, and how far the frame has moved, in dots.</summary>
    internal (Map Light, Vector2 Shake) Read(CameraFrame frame, Picture picture)
    {
        frame.CheckSameSize(FrameSize.Width, FrameSize.Height);
        if (picture.Width != Grid.Columns || picture.Height != Grid.Rows)
        {
            throw new ArgumentException($"The picture must have {Grid.Columns}x{Grid.Rows} dots.", nameof(picture));
        }

        Vector2 shake = GridFitter.Shake(frame, Grid, picture, Polarity);
        return (Grid.Read(frame, shake), shake);
    }
}
