using System.CommandLine;
using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CogFirmware.Bench.Camera;

public static class CameraCommands
{
    private const string JudgeExample = "cog camera judge frames --panel HJ12864-COG-7";
    private const int LargestGlassSide = 512;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    /// <param name="replay">Judges the recording at a path again.</param>
    public static CogCommand Create(Terminal terminal, Func<string, Replay> replay) =>
        new("camera", "Judges a panel's glass from a camera's frames.", JudgeExample)
        {
            Patterns(terminal), Judge(terminal, replay), Read(terminal),
        };

    private static CogCommand Patterns(Terminal terminal)
    {
        Option<string> panel = SharedOptions.Panel(required: true);
        Option<string> output = SharedOptions.Text("--out", "DIR", "The folder for the pictures.", required: true);
        const string Example = "cog camera patterns --panel HJ12864-COG-7 --out patterns";
        var command = new CogCommand("patterns", "Writes each picture that the judge needs, as NAME.pbm.", Example)
        {
            panel, output,
        };
        command.SetAction(given =>
        {
            Display.Panel glass = ModuleChoice.Read(given.GetRequiredValue(panel), terminal).Panel;
            CameraJudge.CheckGlassSize(glass.Width, glass.Height);
            string folder = given.GetRequiredValue(output);
            OutputFile.CreateFolder(folder);
            foreach (CameraPattern pattern in CameraPattern.All)
            {
                OutputFile.Write(Path.Combine(folder, pattern.Name + ".pbm"), Pbm.Write(pattern.Draw(glass.Width, glass.Height)));
            }

            terminal.Out.WriteLine($"Wrote {string.Join(", ", CameraPattern.All.Select(pattern => pattern.Name))} to {folder}");
        });
        return command;
    }

    private static CogCommand Judge(Terminal terminal, Func<string, Replay> replay)
    {
        var source = new Argument<string>("DIR")
        {
            Description = "A folder with NAME.jpg or NAME.png for each picture, or a file that the station's page has saved.",
        };
        Option<string> panel = SharedOptions.Panel(required: false);
        Option<string> reference = SharedOptions.Text(
            "--reference", "GOOD", "A folder with the frames of an approved unit, from the same bench.", required: false);
        var json = new Option<bool>("--json") { Description = "Prints the result as JSON." };
        var command = new CogCommand("judge", "Judges one unit. The exit code is 0 only for a pass.", JudgeExample)
        {
            source, panel, reference, json,
        };
        command.SetAction(given =>
        {
            string path = given.GetRequiredValue(source);
            Replay? replayed = null;
            if (File.Exists(path))
            {
                replayed = given.GetValue(reference) is null
                    ? replay(path)
                    : throw new InputException("A recording holds its own approved unit. Leave --reference out.");
            }

            Judgement result =
                replayed?.Judgement ?? JudgeFolder(path, given.GetValue(panel), given.GetValue(reference), terminal);
            terminal.Out.WriteLine(given.GetValue(json) ? AsJson(result, replayed) : AsText(result, replayed));
            return result.Verdict == CameraVerdict.Pass ? ExitCode.Fine : ExitCode.Fault;
        });
        return command;
    }

    private static Judgement JudgeFolder(string folder, string? panel, string? reference, Terminal terminal)
    {
        Display.Panel glass = ModuleChoice.Read(
            panel ?? throw new InputException($"'{folder}' is no file. For a folder of frames, --panel is required."),
            terminal).Panel;
        Judgement? good =
            reference is null ? null : CameraJudge.JudgeApproved(FrameFiles.ReadUnit(reference), glass.Width, glass.Height);
        return good is null || CameraJudge.CanBeApproved(good)
            ? CameraJudge.Judge(FrameFiles.ReadUnit(folder), glass.Width, glass.Height, good?.Glass)
            : throw new InputException($"'{reference}' cannot be the approved unit. Its own verdict is: {AsText(good, null)}");
    }

    private static CogCommand Read(Terminal terminal)
    {
        var photo = new Argument<string>("PHOTO") { Description = "A JPEG or a PNG." };
        Option<string> size = SharedOptions.Text("--size", "WxH", "The dots of the glass.", required: true);
        Option<string> corners = SharedOptions.Text(
            "--corners",
            "X,Y,X,Y,X,Y,X,Y",
            "The picture's outer corners, in pixels, clockwise from its top left.",
            required: true);
        var negative = new Option<bool>("--negative") { Description = "The dots that are on are the bright ones." };
        Option<string> output = SharedOptions.Out("The .pbm file to write.");
        const string Example = "cog camera read photo.jpg --size 128x64 --corners 88,111,1433,116,1425,714,99,712 --out dots.pbm";
        var command = new CogCommand("read", "Reads the dots in one photograph.", Example)
        {
            photo, size, corners, negative, output,
        };
        command.SetAction(given =>
        {
            string to = given.GetRequiredValue(output);
            OutputFile.Format(to, ".pbm");
            OutputFile.RefuseToReplace(to, given.GetRequiredValue(photo));
            (int columns, int rows) = SharedOptions.ReadPair(given.GetRequiredValue(size), "xX", "--size must be WxH");
            if (Math.Min(columns, rows) < 8 || Math.Max(columns, rows) > LargestGlassSide)
            {
                throw new InputException($"--size must be 8 to {LargestGlassSide} dots each way.");
            }

            CameraFrame frame = FrameFiles.Read(given.GetRequiredValue(photo));
            Vector2[] places = ReadCorners(given.GetRequiredValue(corners), frame);
            if (new Outline(places).Area < 3 * 3 * columns * rows)
            {
                terminal.Warn("a dot has fewer than 3 pixels each way, so many may be read wrongly.");
            }

            OutputFile.Write(to, Pbm.Write(PhotoReader.Read(frame, columns, rows, places, given.GetValue(negative))));
            terminal.Out.WriteLine($"Wrote {columns}x{rows} dots to {to}");
        });
        return command;
    }

    private static Vector2[] ReadCorners(string text, CameraFrame frame)
    {
        float[] numbers =
            [.. text.Split(',').Select(part => float.TryParse(part, CultureInfo.InvariantCulture, out float n) ? n : float.NaN)];
        if (numbers.Length != 8 || !numbers.All(float.IsFinite))
        {
            throw new InputException($"--corners must be eight numbers with commas between; not {InputException.Quote(text)}.");
        }

        Vector2[] corners = [.. numbers.Chunk(2).Select(pair => new Vector2(pair))];
        Vector2[] stored = [.. corners.Select(frame.FromViewer)];
        if (!new Outline(stored).IsInside(frame, border: -1))
        {
            throw new InputException($"--corners must be inside the photograph, which is {frame.Width}x{frame.Height}.");
        }

        bool TurnsRight(int i) => Outline.Cross(corners[(i + 1) % 4] - corners[i], corners[(i + 2) % 4] - corners[i]) > 0;
        return Enumerable.Range(0, 4).All(TurnsRight)
            ? stored
            : throw new InputException("--corners must go clockwise: top left, top right, bottom right, bottom left.");
    }

    private static string AsJson(Judgement result, Replay? replayed) => JsonSerializer.Serialize(
        new
        {
            result.Verdict,
            Findings = result.Findings.Select(f => new { f.Kind, f.Column, f.Row, Sure = f.IsSure, f.Detail, f.Shade, f.Area }),
            result.Advice,
            result.Measurements,
            result.RelativeContrast,
            replayed?.ByEye,
            replayed?.StepsByEye,
            replayed?.BestVolume,
            replayed?.IsAsRecorded,
        },
        Json);

    private static string AsText(Judgement result, Replay? replayed) => string.Join(
        Environment.NewLine + "  ",
        [
            result.Verdict.ToString().ToLowerInvariant(),
            .. result.Findings.Select(finding => finding.ToString()),
            .. result.Advice.Select(advice => advice.Sentence()),
            .. result.Verdict == CameraVerdict.Look ? ["Wipe the glass and try again, or let a person look."] : (string[])[],
            .. result.RelativeContrast is { } contrast
                ? [FormattableString.Invariant($"contrast: {contrast.Value:0.00} +/- {contrast.Error:0.00} of the reference")]
                : (string[])[],
            .. replayed?.Notes() ?? [],
        ]);
}
