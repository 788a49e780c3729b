using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Runs;

/// <summary>The simulated camera above a simulated board, on that board's clock.</summary>
internal sealed class SimulatedFrames(SimulatedBoard board, int seed) : IFrameSource
{
    // As often as the page sends a real camera's frames.
    private const int FrameMs = 80;

    private (Picture Picture, double V0Error)? _shown;

    public SimulatedCamera Camera { get; } = new(board.Choice.Panel.Width, board.Choice.Panel.Height, seed, quarterTurns: 0);

    /// <summary>How far each dot is on when the glass is sent a picture, from 0 to 1. Null for good glass.</summary>
    public Func<Picture, int, int, float>? Glass { get; set; }

    public long Milliseconds => board.Time.Microseconds / 1000;

    public CameraFrame Next()
    {
        Picture picture = board.Look();
        double v0Error = (board.Module.Controller.Volts / board.Module.BestVolts) - 1;
        if (_shown is not { } shown || shown.V0Error != v0Error || shown.Picture.Differences(picture).Count > 0)
        {
            _shown = (picture, v0Error);
            Camera.Show(picture, Milliseconds, v0Error, Glass);
        }

        board.Run(FrameMs);
        return Camera.Grab(Milliseconds);
    }
}
