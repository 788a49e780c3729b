using CogFirmware.Shared;

namespace CogFirmware.Station;

internal delegate string CommandRunner(string command);

/// <summary>Answers one program's lines, which are "@TAG COMMAND *CRC". Each port has its own.</summary>
internal sealed class ProgramLines(CommandRunner run)
{
    private string? _lastRequest;
    private string? _lastReply;

    /// <summary>A request that comes again, because its reply was lost, is answered again and not carried out again.</summary>
    /// <returns>The reply, or null if the line is garbled.</returns>
    public string? Answer(string line)
    {
        if (line != _lastRequest)
        {
            string? request = LineChecksum.Remove(line);
            int space = request == null ? -1 : request.IndexOf(' ');
            if (request == null || space < 0)
            {
                return null;
            }

            _lastReply = LineChecksum.Append(request.Substring(0, space + 1) + run(request.Substring(space + 1)));
            _lastRequest = line;
        }

        return _lastReply;
    }
}
