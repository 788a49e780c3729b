using System.CommandLine;
using CogFirmware.Display;

namespace CogFirmware.Bench.Captures;

public sealed class ReplayCommand
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A logic analyser's capture (.sr, .vcd or .csv), or a text trace of reset, wait, cmd and data lines.",
    };

    private readonly Option<string> _panel =
        SharedOptions.Text("--panel", "ID", "A module that 'cog panels' lists, or a .json panel file. --learn needs none.");

    private readonly Option<string> _output = SharedOptions.Text("--out", "FILE", "The last picture: .pbm or .png.");

    private readonly Option<string> _learn =
        SharedOptions.Text("--learn", "FILE.json", "Writes the panel file that this traffic implies, and replays on it.");

    private readonly Option<string> _channels = SharedOptions.Text(
        "--channels",
        "WIRE=CHANNEL,...",
        "A capture's channels, by name or number: sck=A,mosi=B,a0=C,cs=D,res=E or scl=A,sda=B. Usual names need none.");

    public static CogCommand Create(Terminal terminal)
    {
        const string Description = "Shows what bus traffic puts on a module's glass, and says what is wrong with it. "
            + "It exits with 1 if it finds a fault.";
        var replay = new ReplayCommand();
        var command = new CogCommand("replay", Description, "cog replay trace.txt --panel ZX12864G-99 --out glass.png")
        {
            replay._file, replay._panel, replay._output, replay._channels, replay._learn,
        };
        command.SetAction(given => replay.Run(given, terminal));
        return command;
    }

    private int Run(ParseResult given, Terminal terminal)
    {
        string? output = given.GetValue(_output);
        string? learned = given.GetValue(_learn);
        string? panel = given.GetValue(_panel);
        if (panel is null && learned is null)
        {
            throw new InputException("Give the module with --panel, or let --learn FILE.json work it out.");
        }

        CheckOutput(output, given, ".pbm", ".png");
        CheckOutput(learned, given, ".json");
        ModuleChoice module = ModuleChoice.Read(panel ?? Panel.Cog12864C378.Name, terminal);
        if (learned is not null)
        {
            // The traffic is played more than once, and its own warnings come with the last time.
            var quiet = new Terminal(TextReader.Null, TextWriter.Null, TextWriter.Null);
            var learner = new PanelLearner(candidate => Play(given, candidate, quiet), terminal);
            module = learner.Learn(module, Path.GetFileNameWithoutExtension(learned));
            OutputFile.Write(learned, PanelFile.ToFile(module));
            terminal.Out.WriteLine($"Wrote {learned}: {module.Settings}");
        }

        Replay replay = Play(given, module, terminal);
        if (output is not null)
        {
            GlassFile.Write(output, replay.Module);
        }

        ReplayReport.Write(replay, module.Panel, terminal);
        return replay.Findings.Any(found => found.IsFault) ? ExitCode.Fault : ExitCode.Fine;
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

    private Replay Play(ParseResult given, ModuleChoice module, Terminal terminal)
    {
        var replay = new Replay(module.Spec, module.Address);
        string file = given.GetRequiredValue(_file);
        string? channels = given.GetValue(_channels);

        // Only a capture has channels, so with --channels any other file gets a capture's error.
        if (channels is not null || Capture.IsCapture(file))
        {
            Capture.Play(file, channels, new CapturePlayer(replay), terminal);
        }
        else
        {
            new TracePlayer(replay).Play(InputFile.ReadText(file, "a trace", 32 * InputFile.MiB));
        }

        replay.Finish();
        return replay;
    }
}
