using System.Numerics;
using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Page;

/// <summary>The station's camera: whether it is on, which way is up, and the frames that a browser sends.</summary>
internal sealed class PageCamera(Desk desk, StationSetup setup)
{
    /// <summary>In bytes. A JPEG of 1920x1080 takes under a tenth of this.</summary>
    public const int LargestFrame = 8 * InputFile.MiB;

    private const int LongestSilenceMs = 5000;

    private readonly long _started = setup.Time.GetTimestamp();
    private (int Width, int Height)? _size;
    private CameraFrame? _arrived;

    /// <summary>"browser" or "simulated"; null while the camera is off.</summary>
    public string? Kind { get; private set; }

    /// <summary>The direction of the panel's top in a frame. Null until a person has confirmed it.</summary>
    public Vector2? Up { get; set; }

    /// <summary>Chooses the proofs.</summary>
    public Random Random => setup.Random;

    /// <summary>The frame that was looked at last. Requests read it and <see cref="Photos"/> from their own threads.</summary>
    public CameraFrame? Latest { get; set; }

    /// <summary>The marked photographs of the present screen.</summary>
    public IReadOnlyList<byte[]?> Photos { get; set; } = [];

    public long Milliseconds => (long)setup.Time.GetElapsedTime(_started).TotalMilliseconds;

    /// <summary>Turns a camera on, which must then be aimed; or, with no name, off.</summary>
    public void Choose(string kind)
    {
        Kind = kind switch
        {
            "" => null,
            "browser" => kind,
            "simulated" when setup.IsSimulated => kind,
            _ => throw new Refusal("bad-request"),
        };
        Up = null;
        Latest = null;
        _size = null;
    }

    public void Receive(CameraFrame frame)
    {
        if (Kind != "browser")
        {
            throw new Refusal("stale");
        }

        (int width, int height) = _size ??= (frame.Width, frame.Height);
        _arrived = (frame.Width, frame.Height) == (width, height)
            ? frame
            : throw new Refusal("frame-resized", $"{frame.Width}×{frame.Height}", $"{width}×{height}");
    }

    /// <param name="isWanted">Asked between requests, so that a person can end the wait.</param>
    public CameraFrame Next(Func<bool> isWanted)
    {
        // A frame that came while nothing was asked for may be old.
        _arrived = null;
        long start = Milliseconds;
        while (_arrived is null)
        {
            if (!isWanted() || Milliseconds - start > LongestSilenceMs)
            {
                throw new ByEyeException("no-frames");
            }

            desk.ServeOne();
        }

        return _arrived;
    }
}
