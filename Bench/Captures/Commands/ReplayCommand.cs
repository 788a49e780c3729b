using System.CommandLine;

namespace CogFirmware.Bench.Captures;

public sealed class ReplayCommand
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A logic analyser's capture (.sr, .vcd or .csv), or a text trace of reset, wait, cmd and data lines.",
    };

    private readonly Option<string> _panel = SharedOptions.Text(
        "--panel", "ID", "A module that 'cog panels' lists, or a .json panel file. --learn and --bytes need none.");

    private readonly Option<string> _output = SharedOptions.Text("--out", "FILE", "The last picture: .pbm or .png.");

    private readonly Option<string> _learn =
        SharedOptions.Text("--learn", "FILE.json", "Writes the panel file that this traffic implies, and replays on it.");

    private readonly Option<string> _channels = SharedOptions.Text(
        "--channels",
        "WIRE=CHANNEL,...",
        "A capture's channels, by name or number: sck=A,mosi=B,a0=C,cs=D,res=E or scl=A,sda=B. Usual names need none.");

    private readonly Option<bool> _bytes = new("--bytes")
    {
        Description = "Lists every byte: its time, command or data, its value and its meaning.",
    };

    public static CogCommand Create(Terminal terminal)
    {
        const string Description = "Shows what bus traffic puts on a module's glass, and says what is wrong with it. "
            + "It exits with 1 if it finds a fault.";
        var replay = new ReplayCommand();
        var command = new CogCommand("replay", Description, "cog replay trace.txt --panel ZX12864G-99 --out glass.png")
        {
            replay._file, replay._panel, replay._output, replay._channels, replay._learn, replay._bytes,
        };
        command.SetAction(given => replay.Run(given, terminal));
        return command;
    }

    private int Run(ParseResult given, Terminal terminal)
    {
        string? output = given.GetValue(_output);
        string? learned = given.GetValue(_learn);
        string? panel = given.GetValue(_panel);
        bool listsBytes = given.GetValue(_bytes);
        bool hasModule = panel is not null || learned is not null;
        if (!hasModule && (!listsBytes || output is not null))
        {
            throw new InputException("Give the module with --panel, or let --learn FILE.json work it out.");
        }

        CheckOutput(output, given, ".pbm", ".png");
        CheckOutput(learned, given, ".json");
        var traffic = new TrafficFile(given.GetRequiredValue(_file), given.GetValue(_channels), terminal);
        if (!hasModule)
        {
            traffic.ListBytes(module: null);
            return ExitCode.Fine;
        }

        ModuleChoice module = panel is null ? PanelLearner.UsualStart : ModuleChoice.Read(panel, terminal);
        if (learned is not null)
        {
            module = new PanelLearner(traffic.PlayOn, terminal).Learn(module, Path.GetFileNameWithoutExtension(learned));
            OutputFile.Write(learned, PanelFile.ToFile(module));
            terminal.Out.WriteLine($"Wrote {learned}: {module.Settings}");
        }

        Replay replay = traffic.PlayOn(module);
        bool isRatioGuessed = learned is not null && replay.LastDriven is { HasRatio: false };
        if (isRatioGuessed)
        {
            // The real glass was lit, so the picture must not fade for a V0 that nobody knows.
            replay.Module.BestVolts = replay.Module.Controller.Volts;
        }

        if (output is not null)
        {
            GlassFile.Write(output, replay.Module);
        }

        if (listsBytes)
        {
            traffic.ListBytes(module);
            terminal.Out.WriteLine();
        }

        ReplayReport.Write(replay, module.Panel, isRatioGuessed, terminal);
        return replay.HasFault ? ExitCode.Fault : ExitCode.Fine;
    }

    private void CheckOutput(string? path, ParseResult given, params string[] formats)
    {
        if (path is not null)
        {
            OutputFile.RefuseToReplace(path, given.GetRequiredValue(_file));
            OutputFile.RefuseToReplace(path, given.GetValue(_panel) ?? "");
            OutputFile.Format(path, formats);
        }
    }
}
