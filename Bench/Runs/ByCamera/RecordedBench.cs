using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Runs;

/// <summary>
/// Writes down all that happens on a bench. Its clock moves only at those moments, so a replay has the same times.
/// </summary>
internal sealed class RecordedBench(IPictureBench bench, CameraRecording recording) : IPictureBench
{
    private readonly long _start = bench.Milliseconds;

    public long Milliseconds { get; private set; }

    public void Show(BoardCommand picture)
    {
        bench.Show(picture);
        Milliseconds = bench.Milliseconds - _start;
        recording.Add(Milliseconds, picture);
    }

    public CameraFrame Next()
    {
        CameraFrame frame = bench.Next();
        Milliseconds = bench.Milliseconds - _start;
        recording.Add(Milliseconds, frame);
        return frame;
    }
}
