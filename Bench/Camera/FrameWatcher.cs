namespace CogFirmware.Bench.Camera;

/// <summary>Waits for a frame that shows a picture, settled. A camera's frames come late, so a delay cannot tell that.</summary>
/// <remarks>
/// Keep one for a camera. For each picture, call <see cref="Expect"/>, and then offer every frame to <see cref="Accepts"/>.
/// Start each unit with <see cref="CameraPattern.RandomA"/>, on which the watcher finds the glass again.
/// A wrong picture is never accepted: after a time limit, give the last frame to the judge.
/// Two pictures in a row must differ, so change the picture with each value of a contrast sweep.
/// </remarks>
/// <param name="approved">Tells where to look for the glass first.</param>
public sealed class FrameWatcher(int columns, int rows, ApprovedGlass? approved = null)
{
    private const float MostRemains = 0.08f;
    private const float MostChange = 0.04f;

    private readonly Picture _aimPicture = CameraPattern.RandomA.Draw(columns, rows);
    private Picture? _picture;
    private Picture? _previous;
    private GlassView? _view;
    private float? _lastStrength;

    /// <summary>What the last frame that was offered for <see cref="CameraPattern.RandomA"/> said about the view.</summary>
    public Aim Aim { get; private set; } = new(null, [Advice.NotFound]);

    /// <summary>How strongly the last frame showed the picture, or null if it did not. Blur lowers it.</summary>
    public float? Strength => _lastStrength;

    /// <summary>The glass has been told to show this picture.</summary>
    public void Expect(Picture picture)
    {
        _previous = _picture;
        _picture = picture;
        _lastStrength = null;
    }

    /// <returns>True if this frame and the one before show the picture alike, and little is left of the last picture.</returns>
    /// <exception cref="InputException">The frame has another size than the one in which the glass was found.</exception>
    public bool Accepts(CameraFrame frame)
    {
        Picture picture = _picture ?? throw new InvalidOperationException("Call Expect first.");
        bool isAiming = picture.Differences(_aimPicture).Count == 0;
        if (isAiming)
        {
            Aim = Aim.Near(frame, columns, rows, _view?.Grid ?? approved?.Grid());
            _view = Aim.View ?? _view;
        }

        if (_view is null)
        {
            return false;
        }

        (float? strength, float remains) = PictureMatch.Measure(_view, frame, picture, _previous);

        // A view that was found in this very frame always gives a strength of 1, so the contrast itself must be steady.
        strength = isAiming && strength is not null ? MathF.Log(_view.Spread.Own) : strength;
        bool isSteady = Math.Abs((strength - _lastStrength) ?? float.MaxValue) < MostChange;
        _lastStrength = strength;
        return isSteady && remains < MostRemains;
    }
}
