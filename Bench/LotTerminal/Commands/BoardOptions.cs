using System.CommandLine;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>The choice between --port and --simulate.</summary>
internal sealed class BoardOptions
{
    private readonly Option<string> _port = new("--port")
    {
        Description = "The board's own USB port, or that of its console's adapter, such as COM7 or /dev/ttyUSB0.",
        HelpName = "PORT",
    };

    private readonly Option<bool> _simulate = new("--simulate")
    {
        Description = "Uses a simulated board, with the same firmware and protocol.",
    };

    private readonly Option[] _simulatedOnly;

    public BoardOptions(Command command, params Option[] simulatedOnly)
    {
        _simulatedOnly = simulatedOnly;
        Array.ForEach([_port, _simulate, .. simulatedOnly], command.Add);
    }

    /// <returns>The port, or null for the simulator.</returns>
    public string? Port(ParseResult given)
    {
        string? port = given.GetValue(_port);
        bool hasPort = port is not null;
        if (hasPort == given.GetValue(_simulate))
        {
            throw new InputException("Give either --port PORT or --simulate.");
        }

        Option? misplaced = _simulatedOnly.FirstOrDefault(option => given.GetResult(option)?.Implicit == false);
        if (hasPort && misplaced is not null)
        {
            throw new InputException($"{misplaced.Name} goes with --simulate, not with --port.");
        }

        return port;
    }
}
