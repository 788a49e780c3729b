using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Runs;

/// <summary>A camera that looks at the fixture: a browser's, or the simulated one.</summary>
internal interface IFrameSource
{
    /// <summary>The time, by which waiting is limited.</summary>
    long Milliseconds { get; }

    /// <summary>Waits for a frame. All frames have one size.</summary>
    /// <exception cref="ByEyeException">No frame comes.</exception>
    CameraFrame Next();
}
