using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Gives commands to a board that runs the station.</summary>
internal sealed class BoardClient(BoardLine line) : ConsoleClient(line)
{
    private Abilities? _abilities;

    /// <summary>If the command is refused because the firmware is too old for it, the reply says what that lacks.</summary>
    public Reply Ask(BoardCommand command)
    {
        Reply reply = Ask(command.ToString());
        _abilities = command.Verb == Verb.Info ? Abilities.ListedIn(reply) : _abilities;
        if (reply.Error is { } refusal)
        {
            reply.Lack = _abilities is null ? FirstFirmware.LackIn(refusal) : _abilities.LackFor(command);
        }

        return reply;
    }

    public Reply Ask(string command) => new(Request(command));
}
