using System.CommandLine;
using System.Text;
using CogFirmware.Simulator;

namespace CogFirmware.Bench.LotTerminal;

public sealed class DemoCommand
{
    private static readonly Dictionary<string, bool> IsRotatedByAngle = new() { ["0"] = false, ["180"] = true };

    private readonly Option<string> _panel = SharedOptions.Panel();
    private readonly Option<string> _bus = SharedOptions.Bus();
    private readonly Option<string> _rom = SharedOptions.Rom();
    private readonly Option<string> _rotate = SharedOptions.Text("--rotate", "0|180", "Turns the picture.", byDefault: "0");
    private readonly Option<string> _folder =
        SharedOptions.Text("--out", "DIR", "Runs once through, and writes 01.pbm, 01.png, ..., sheet.png and trace.txt here.");

    public static CogCommand Create(Terminal terminal)
    {
        const string Example = "cog demo --panel COG19264-32 --out screens";
        var demo = new DemoCommand();
        var command = new CogCommand("demo", "Runs the vendor's test screens on a simulated module.", Example)
        {
            demo._panel, demo._bus, demo._rotate, demo._rom, demo._folder,
        };
        command.SetAction(given => demo.Run(given, terminal));
        return command;
    }

    private int Run(ParseResult given, Terminal terminal)
    {
        var module = ModuleChoice.Read(given.GetRequiredValue(_panel), terminal);
        var bus = SharedOptions.ReadBus(given.GetRequiredValue(_bus), module.Panel);
        var board = new SimulatedBoard(module, bus, RomImage.Load(given.GetValue(_rom)));
        board.Station.MountedPanel.Rotated = SharedOptions.Choose("--rotate", given.GetRequiredValue(_rotate), IsRotatedByAngle);
        string? folder = given.GetValue(_folder);
        if (folder is not null)
        {
            Record(board, folder, terminal);
        }
        else if (terminal.IsInteractive)
        {
            LiveDemo.Run(board);
        }
        else
        {
            OnceThrough(board, _ => PrintScreen(board, terminal));
        }

        return terminal.Report(board.Problems);
    }

    private static void PrintScreen(SimulatedBoard board, Terminal terminal)
    {
        string drawing = TerminalPicture.Framed(board.Look(), int.MaxValue, int.MaxValue);
        terminal.Out.WriteLine($"{LiveDemo.Caption(board)}\n{drawing}");
    }

    private static void OnceThrough(SimulatedBoard board, Action<int> onScreen)
    {
        board.Run(milliseconds: 10);
        for (int number = 1; number <= board.Station.Player.Demo.Count; number++)
        {
            if (number > 1)
            {
                board.Tap();
            }

            onScreen(number);
        }
    }

    private static void Record(SimulatedBoard board, string folder, Terminal terminal)
    {
        OutputFile.CreateFolder(folder);
        var text = new StringWriter();
        text.Write($"# Bus traffic of the CogFirmware demo. Panel: {board.Choice.Name}\n");
        var trace = new TraceWriter(text, board.Time);
        board.Module.Listener = trace;
        var screens = new List<(string Caption, ColourImage ColourImage)>();
        void SaveScreen(int number)
        {
            trace.Mark($"screen {number}");
            ColourImage image = LcdPainter.Paint(board.Module);
            screens.Add(($"{number} {board.Station.Player.Demo.NameOf(number - 1)}", image));
            OutputFile.Write(Path.Combine(folder, $"{number:00}.pbm"), Pbm.Write(board.Look()));
            OutputFile.Write(Path.Combine(folder, $"{number:00}.png"), image.ToPng());
            terminal.Out.WriteLine(LiveDemo.Caption(board));
        }

        OnceThrough(board, SaveScreen);
        OutputFile.Write(Path.Combine(folder, "sheet.png"), ContactSheet.Compose(screens).ToPng());
        OutputFile.Write(Path.Combine(folder, "trace.txt"), Encoding.UTF8.GetBytes(text.ToString()));
        terminal.Out.WriteLine($"Wrote {screens.Count} screens, sheet.png and trace.txt to {folder}");
    }
}
