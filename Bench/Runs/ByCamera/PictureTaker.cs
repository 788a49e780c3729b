using CogFirmware.Bench.Camera;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Has the board show a picture, and waits for a frame that shows it too.</summary>
/// <param name="ask">Sends a command to the board.</param>
internal sealed class PictureTaker(Panel panel, Func<BoardCommand, Reply> ask, IFrameSource frames)
{
    // A picture is given up only when both have passed, so that a slow PC still sees enough frames.
    private const int LongestWaitMs = 2500;
    private const int FewestFrames = 6;

    private readonly FrameWatcher _watcher = new(panel.Width, panel.Height);

    /// <summary>Where the glass was last looked for, and how well it was seen.</summary>
    public Aim? Aim { get; private set; }

    /// <summary>Whether the judge can work with that view. It still tries on a glass that is only dim.</summary>
    public bool SeesWell => Aim?.View is not null && Aim.Advice.All(advice => advice == Advice.Unlit);

    public Picture Draw(CameraPattern pattern) => pattern.Draw(panel.Width, panel.Height);

    /// <summary>Returns when the picture is on the glass.</summary>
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

    /// <summary>Looks for the glass in one frame. <see cref="CameraPattern.RandomA"/> must be on show.</summary>
    public void LookForGlass(CameraFrame frame) => Aim = Aim.At(frame, panel.Width, panel.Height, Aim?.View);

    /// <summary>Takes a frame of each of the judge's pictures. The first one shows where the glass is.</summary>
    public Dictionary<string, CameraFrame> TakeAll() => CameraPattern.All.ToDictionary(
        pattern => pattern.Name,
        pattern => pattern == CameraPattern.RandomA ? FindGlass() : Take(BoardCommand.Picture(pattern), Draw(pattern)).Frame);

    public CameraFrame FindGlass()
    {
        CameraFrame? first = null;
        CameraFrame? last = null;
        foreach (CameraFrame frame in FramesOf(BoardCommand.Picture(CameraPattern.RandomA), Draw(CameraPattern.RandomA)))
        {
            first ??= frame;
            last = frame;
            bool isSettled = _watcher.Accepts(frame);
            Aim = _watcher.Aim;
            if (isSettled && SeesWell)
            {
                return frame;
            }
        }

        Advice advice = _watcher.Aim.Advice.FirstOrDefault(Advice.Noisy);
        if (advice == Advice.NotFound && IsFrozen(first!, last!))
        {
            throw new ByEyeException("frozen");
        }

        throw advice == Advice.NotFound && IsFoundWhenDarker() ? new ByEyeException("pale") : new ByEyeException(advice);
    }

    /// <returns>The first frame that shows the picture, settled. If none does in time, the last one.</returns>
    public (CameraFrame Frame, bool IsSettled) Take(BoardCommand command, Picture expected)
    {
        CameraFrame? last = null;
        foreach (CameraFrame frame in FramesOf(command, expected))
        {
            if (_watcher.Accepts(frame))
            {
                return (frame, true);
            }

            last = frame;
        }

        return (last!, false);
    }

    // A live camera has noise, so its frames differ. Only those of a covered lens may all be plain black.
    private static bool IsFrozen(CameraFrame first, CameraFrame last)
    {
        var black = new CameraFrame(last.Width, last.Height, new byte[last.Width * last.Height]);
        byte[] jpeg = last.ToJpeg();
        return jpeg.SequenceEqual(first.ToJpeg()) && !jpeg.SequenceEqual(black.ToJpeg());
    }

    // That tells a pale panel from a dead one.
    private bool IsFoundWhenDarker() =>
        FramesOf(BoardCommand.Picture(CameraPattern.RandomA, new ContrastSweep(panel).Highest), Draw(CameraPattern.RandomA))
            .Where((_, index) => index % FewestFrames == FewestFrames - 1)
            .Any(frame => Aim.At(frame, panel.Width, panel.Height).View is not null);

    private IEnumerable<CameraFrame> FramesOf(BoardCommand command, Picture expected)
    {
        Show(command);
        _watcher.Expect(expected);
        long start = frames.Milliseconds;
        for (int count = 0; count < FewestFrames || frames.Milliseconds - start < LongestWaitMs; count++)
        {
            yield return frames.Next();
        }
    }
}
