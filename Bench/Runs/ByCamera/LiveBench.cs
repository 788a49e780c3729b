using CogFirmware.Bench.Camera;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <param name="ask">Sends a command to the board.</param>
internal sealed class LiveBench(Func<BoardCommand, Reply> ask, IFrameSource frames) : IPictureBench
{
    public long Milliseconds => frames.Milliseconds;

    public CameraFrame Next() => frames.Next();

    public void Show(BoardCommand picture)
    {
        if (ask(picture) is { Error: not null } refusal)
        {
            throw refusal.Lack is null ? new ByEyeException("interrupted") : new ByEyeException("old-firmware");
        }

        // The board draws after it has replied. On a parallel bus that takes seconds, and this waits for it.
        if (BoardStatus.From(ask(BoardCommand.Status)).State != BoardState.Picture)
        {
            throw new ByEyeException("interrupted");
        }
    }
}
