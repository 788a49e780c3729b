using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Where a board stands.</summary>
/// <param name="State">What it is doing. A state that this cog does not know is taken as busy.</param>
/// <param name="StepName">The step that is being judged, or null.</param>
/// <param name="Volume">The contrast, while a step is on show.</param>
/// <param name="Held">The sequence number of the result that waits to be saved, or null.</param>
/// <param name="Token">What the attached PC calls itself, or null.</param>
/// <param name="Letters">The grade of each step so far. Firmware that lacks the back command does not send them.</param>
internal sealed record BoardStatus(BoardState State, string? StepName, int? Volume, int? Held, string? Token, string? Letters)
{
    public bool CanGoBack => !FirstFirmware.LacksBack(this);

    /// <summary>Whether a unit can be started.</summary>
    public bool IsBetweenUnits => State is BoardState.Ready or BoardState.Demo or BoardState.Show && Held is null;

    /// <summary>Whether the board waits for the operator to judge what the glass shows.</summary>
    public bool AwaitsAnswer => State is BoardState.Step or BoardState.Walk or BoardState.Failing or BoardState.Code;

    public Step Step => Steps.Find(StepName)
        ?? throw new InputException($"The board shows a step that this cog does not know: {InputException.Quote(StepName)}.");

    public bool HasMovedFrom(BoardStatus earlier) => State != earlier.State || StepName != earlier.StepName;

    public static BoardStatus From(Reply reply)
    {
        BoardState state = ProtocolWords.Parse<BoardState>(reply[Field.State], BoardStates.Name) ?? BoardState.Busy;
        int? held = reply.Number(Field.Held);
        int? volume = reply.Number(Field.Volume);
        return new(state, reply[Field.Step], volume, held == 0 ? null : held, reply[Field.Token], reply[Field.Steps]);
    }
}
