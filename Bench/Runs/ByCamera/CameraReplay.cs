using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Runs;

/// <summary>Judges a recording again, with the very code that judges a live unit.</summary>
public static class CameraReplay
{
    public static Replay Judge(string path)
    {
        var recording = CameraRecording.Read(InputFile.ReadBytes(path, "a recording", CameraRecording.LargestFile));
        var run = new CameraRun(new PictureTaker(recording.Plan, new ReplayedBench(recording)));
        try
        {
            CameraResult result = run.Run(recording with { Events = [], Result = null, ByEye = null });
            CameraVerdict verdict = result.Failures.Count > 0 ? CameraVerdict.Fail
                : result.Questions.Count + result.StepsByEye.Count > 0 ? CameraVerdict.Look
                : CameraVerdict.Pass;
            CameraFinding[] findings =
                [.. result.Findings.Select(found => found.Value with { IsSure = result.Failures.Contains(found.Key) })];
            var judgement = new Judgement(verdict, findings, []) { RelativeContrast = result.RelativeContrast };
            bool isSame = recording.Result?.SequenceEqual(run.Recording!.Result!) == true;
            return new Replay(judgement, null, result.StepsByEye, result.Peak, isSame);
        }
        catch (ByEyeException problem)
        {
            Advice[] advice = [.. Enum.GetValues<Advice>().Where(known => ByEyeException.NameOf(known) == problem.Reason)];
            bool isAsRecorded = recording.Result is null && problem.Reason == (recording.ByEye ?? ReplayedBench.Stopped);
            return new Replay(new Judgement(CameraVerdict.Retake, [], advice), problem.Reason, null, null, isAsRecorded);
        }
    }

    private sealed class ReplayedBench(CameraRecording recording) : IPictureBench
    {
        /// <summary>The reason given when a person ended the unit before the camera did.</summary>
        public const string Stopped = "interrupted";

        private int _next;

        public long Milliseconds { get; private set; }

        public void Show(BoardCommand picture)
        {
            // Another version of cog may be content with fewer frames.
            while (_next < recording.Events.Count && recording.Events[_next].Command is null)
            {
                _next++;
            }

            Take(moment => moment.Command == picture.ToString());
        }

        public CameraFrame Next() => recording.FrameAt(Take(moment => moment.Frame is not null));

        private CameraRecording.Moment Take(Func<CameraRecording.Moment, bool> isWanted)
        {
            bool isAtEnd = _next == recording.Events.Count;
            if (isAtEnd && recording.IsCutShort)
            {
                throw new InputException("The recording reached its size limit before the unit ended, so it cannot be judged.");
            }

            if (isAtEnd && recording.Result is null)
            {
                throw new ByEyeException(recording.ByEye ?? Stopped);
            }

            if (isAtEnd || !isWanted(recording.Events[_next]))
            {
                throw new InputException("The recording lacks a frame that is needed. Use the version of cog that made it.");
            }

            Milliseconds = recording.Events[_next].Ms;
            return recording.Events[_next++];
        }
    }
}
