namespace CogFirmware.Bench.Runs;

/// <summary>Who changes the panels and looks at the glass. The board's key can answer each question too.</summary>
internal abstract class Operator
{
    // Long enough to see a picture, and longer than the usual pause before a held key starts to repeat.
    public static readonly TimeSpan LeastLook = TimeSpan.FromMilliseconds(700);

    /// <summary>From <see cref="NextUnit"/>: the panel is an approved one for the camera, and is not to be counted.</summary>
    public static BeginRecord Uncounted { get; } = new(Number: 0);

    /// <summary>
    /// Whether a person answers, who can read the glass. Each unit that they answer then ends with a code on the glass,
    /// and <see cref="Judge"/> is asked for it, in the state "code".
    /// </summary>
    public virtual bool TypesCodes => false;

    /// <param name="keyHasStarted">Asks the board whether its key has started a unit.</param>
    /// <returns>The unit that is now plugged in, or null to stop.</returns>
    public abstract BeginRecord? NextUnit(Func<bool> keyHasStarted);

    /// <param name="status">The step, or the code, to answer.</param>
    /// <param name="askAgain">Asks the board for its status again.</param>
    /// <returns>The answer, or null if the board has moved on without one.</returns>
    public abstract StepAnswer? Judge(BoardStatus status, Func<BoardStatus> askAgain);

    /// <summary>Called once for each unit, when its first step is on show.</summary>
    /// <param name="ask">Sends a command to the board.</param>
    /// <returns>What a camera has to say to the steps, or null if there is no camera.</returns>
    public virtual CameraAnswers? UseCamera(Func<BoardCommand, Reply> ask) => null;

    /// <summary>Called for an <see cref="Uncounted"/> panel, which is powered down afterwards.</summary>
    /// <param name="ask">Sends a command to the board. Null if the panel has failed the automatic checks.</param>
    public virtual void WatchApproved(Func<BoardCommand, Reply>? ask)
    {
    }

    /// <summary>The record is on disk, but the glass still shows the verdict, so the panel must stay plugged in.</summary>
    public virtual void Saved(LotEntry entry)
    {
    }

    /// <summary>The record is on disk, and the panel is powered down.</summary>
    public abstract void Finished(LotEntry entry, Func<bool> keyHasStarted);

    public abstract void Warn(string message);

    /// <summary>The board cannot show a code.</summary>
    public virtual void WarnOfNoCode(string why) => Warn($"units pass without a code. {why}");

    /// <summary>The board was reset, or taken over at its key. The run sets it up again.</summary>
    public virtual void BoardWasReset()
    {
    }

    /// <summary>The board still held this result of an earlier run. It is now on disk.</summary>
    public virtual void Recovered(LotEntry entry)
    {
    }

    /// <summary>The board was reset or lost before <see cref="Finished"/>. This is what is on disk of its unit.</summary>
    public virtual void WasInterrupted(LotEntry entry)
    {
    }
}
