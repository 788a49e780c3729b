using CogFirmware.Bench.Camera;
using CogFirmware.Display;

namespace CogFirmware.Bench.Runs;

/// <summary>Has the board show a picture, and waits for a frame that shows it too.</summary>
internal sealed class PictureTaker(CameraPlan plan, IPictureBench bench)
{
    /// <summary>Long enough for a webcam's focus and exposure to settle on a new picture.</summary>
    public const int PatientMs = 1600;

    // A picture is given up only when both have passed, so that a slow PC still sees enough frames.
    private const int LongestWaitMs = 2500;
    private const int FewestFrames = 6;

    // A frame is compared with the one before it, so the frames are looked at from a little before the least wait is over.
    private const int LeadMs = 100;
    private const int TimedPictures = 4;

    private static readonly BoardCommand AimCommand = BoardCommand.Picture(CameraPattern.RandomA);

    private readonly List<int> _settleTimes = [];
    private FrameWatcher _watcher = new(plan.Columns, plan.Rows);
    private int _picturesToTime;
    private RecordedBench? _recorded;

    /// <param name="ask">Sends a command to the board.</param>
    public PictureTaker(Panel panel, Func<BoardCommand, Reply> ask, IFrameSource frames)
        : this(CameraPlan.For(panel), new LiveBench(ask, frames))
    {
    }

    public CameraPlan Plan => plan;

    /// <summary>
    /// No frame is accepted sooner after its picture. A camera that hunts for focus can look steady for a moment.
    /// </summary>
    public int LeastWaitMs { get; set; }

    /// <summary>Whether every frame of this picture is looked at, to learn <see cref="SettleMs"/>.</summary>
    public bool IsTiming { get; private set; }

    /// <summary>How long the frames went on changing after a new picture.</summary>
    /// <remarks>Noise can only lengthen a time, so this is one of the shorter ones.</remarks>
    public int SettleMs => _settleTimes.Order().ElementAtOrDefault(_settleTimes.Count / 4);

    /// <summary>Whether the frame that was last taken showed its picture, even if it had not settled.</summary>
    public bool HasSeenPicture => _watcher.Strength is not null;

    /// <summary>The frame before the one that was last taken.</summary>
    public CameraFrame? Earlier { get; private set; }

    /// <summary>Where the glass was last looked for, and how well it was seen.</summary>
    public Aim? Aim { get; private set; }

    /// <summary>Whether the judge can work with that view. It still tries on a glass that is only dim.</summary>
    public bool SeesWell => Aim?.View is not null && Aim.Advice.All(advice => advice == Advice.Unlit);

    private IPictureBench Bench => _recorded ?? bench;

    public Picture Draw(CameraPattern pattern) => pattern.Draw(plan.Columns, plan.Rows);

    /// <summary>Runs one unit from a fresh start, so that nothing but the recording is needed to run it again.</summary>
    public T Record<T>(CameraRecording recording, Func<T> run)
    {
        _watcher = new FrameWatcher(plan.Columns, plan.Rows, recording.Approved?.Glass);
        _settleTimes.Clear();
        _picturesToTime = recording.Approved is null ? TimedPictures : 0;
        LeastWaitMs = recording.Approved?.SettleMs ?? PatientMs;
        _recorded = new RecordedBench(bench, recording);
        try
        {
            return run();
        }
        finally
        {
            _recorded = null;
        }
    }

    /// <summary>Returns when the picture is on the glass.</summary>
    public void Show(BoardCommand picture) => Bench.Show(picture);

    /// <summary>Looks for the glass in one frame. <see cref="CameraPattern.RandomA"/> must be on show.</summary>
    public void LookForGlass(CameraFrame frame) => Aim = Aim.At(frame, plan.Columns, plan.Rows, Aim?.View);

    /// <summary>Takes a frame of each of the judge's pictures. The first one shows where the glass is.</summary>
    public Dictionary<string, CameraFrame> TakeAll() => CameraPattern.All.ToDictionary(
        pattern => pattern.Name,
        pattern => pattern == CameraPattern.RandomA ? FindGlass() : Take(BoardCommand.Picture(pattern), Draw(pattern)).Frame);

    public CameraFrame FindGlass()
    {
        CameraFrame? first = null;
        CameraFrame? last = null;
        foreach ((CameraFrame frame, long ms) in FramesOf(AimCommand, Draw(CameraPattern.RandomA)))
        {
            first ??= frame;
            last = frame;
            bool isSettled = _watcher.Accepts(frame);
            Aim = _watcher.Aim;
            if (isSettled && SeesWell && ms >= LeastWaitMs)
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
        List<(long Ms, float? Strength)> seen = [];
        foreach ((CameraFrame frame, long ms) in FramesOf(command, expected))
        {
            Earlier = last ?? frame;
            bool isSettled = _watcher.Accepts(frame);
            seen.Add((ms, _watcher.Strength));
            if (isSettled && ms >= LeastWaitMs)
            {
                if (IsTiming)
                {
                    _settleTimes.Add(SettleTime(seen));
                }

                return (frame, true);
            }

            last = frame;
        }

        return (last!, false);
    }

    // The time of the first frame from which all are as strong as the last few.
    private static int SettleTime(List<(long Ms, float? Strength)> seen)
    {
        const float MostChange = 0.05f;
        float? settled = seen.TakeLast(FewestFrames).Average(frame => frame.Strength);
        int lastUnlike = seen.FindLastIndex(frame => !(frame.Strength > (1 - MostChange) * settled));
        return (int)Math.Min(PatientMs, seen[Math.Min(lastUnlike + 1, seen.Count - 1)].Ms);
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
        FramesOf(BoardCommand.Picture(CameraPattern.RandomA, plan.HighestVolume), Draw(CameraPattern.RandomA))
            .Where((_, index) => index % FewestFrames == FewestFrames - 1)
            .Any(seen => Aim.At(seen.Frame, plan.Columns, plan.Rows).View is not null);

    private IEnumerable<(CameraFrame Frame, long Ms)> FramesOf(BoardCommand command, Picture expected)
    {
        Show(command);
        _watcher.Expect(expected);
        IsTiming = _settleTimes.Count < _picturesToTime && !expected.IsPlain && command != AimCommand;
        long start = Bench.Milliseconds;
        for (int count = 0; count < FewestFrames || Bench.Milliseconds - start < LongestWaitMs;)
        {
            CameraFrame frame = Bench.Next();
            long ms = Bench.Milliseconds - start;
            if (IsTiming || ms >= LeastWaitMs - LeadMs)
            {
                count++;
                yield return (frame, ms);
            }
        }
    }
}
