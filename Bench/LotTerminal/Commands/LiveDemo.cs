using CogFirmware.Simulator;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>The demo in a terminal, with the keyboard as the board's key.</summary>
internal static class LiveDemo
{
    private const int HoldMs = 1100;
    private const string Keys = "Space or Enter: the key    h: hold it    q: quit";

    public static string Caption(SimulatedBoard board)
    {
        DemoPlayer player = board.Station.Player;
        string state = board.Station.Inspection.Phase switch
        {
            Phase.Off => $"screen {player.Screen + 1} of {player.Demo.Count}: {player.Demo.NameOf(player.Screen)}",
            Phase.Ready => "powered down. Press the key to inspect a unit, or hold it for the demo.",
            _ => "inspection. Press the key to pass a step, or hold it to fail.",
        };
        return $"{board.Choice.Name}  {state}";
    }

    public static void Run(SimulatedBoard board) =>
        LiveView.Run(typed => Step(board, typed), () => LiveView.Frame(Caption(board), board.Look(), Keys));

    private static void Step(SimulatedBoard board, char? typed)
    {
        if (typed is ' ' or '\r' or '\n')
        {
            board.Tap();
        }
        else if (typed is 'h' or 'H')
        {
            board.Tap(HoldMs);
        }

        board.Run(LiveView.FrameMs);
    }
}
