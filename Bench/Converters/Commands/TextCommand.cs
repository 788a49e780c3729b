using System.CommandLine;
using System.Text;
using CogFirmware.Display;
using CogFirmware.Simulator;

namespace CogFirmware.Bench.Converters;

public sealed class TextCommand
{
    private const int LongestText = 10_000;
    private const int LargestScale = 16;

    // Each entry is given a function that connects the font ROM. Only the ROM's fonts call it.
    private static readonly Dictionary<string, Func<Func<FontRom>, Font>> FontsByName = new()
    {
        ["rom16"] = rom => rom().Font16,
        ["rom16-bold"] = rom => rom().Font16Bold,
        ["rom5x7"] = rom => rom().Font5x7,
        ["rom7x8"] = rom => rom().Font7x8,
        ["arial"] = rom => rom().Arial,
        ["times"] = rom => rom().Times,
        ["5x7"] = _ => Fonts.Ascii5x7,
        ["8x8"] = _ => Fonts.Ascii8x8,
        ["8x16"] = _ => Fonts.Ascii8x16,
    };

    private static readonly Dictionary<string, int> Turns = new() { ["0"] = 0, ["90"] = 90, ["180"] = 180, ["270"] = 270 };

    private readonly Argument<string> _text = new("TEXT") { Description = "The text. A line break in it starts a new line." };
    private readonly Option<string> _panel = SharedOptions.Panel();
    private readonly Option<string> _at = SharedOptions.Text("--at", "X,Y", "The top left of the first cell.", byDefault: "0,0");
    private readonly Option<bool> _wrap = new("--wrap") { Description = "Breaks lines to fit the glass." };
    private readonly Option<string> _rom = SharedOptions.Rom();
    private readonly Option<string> _output = SharedOptions.Out("The picture to write: .pbm or .png.");

    private readonly Option<string> _font = SharedOptions.Text(
        "--font", "NAME|FILE", $"A BDF or GFX font, or one of: {string.Join(", ", FontsByName.Keys)}.", required: true);

    private readonly Option<string> _scale =
        SharedOptions.Text("--scale", "N", $"Makes each dot a square of N dots a side, 1 to {LargestScale}.", byDefault: "1");

    private readonly Option<string> _rotate = SharedOptions.Text(
        "--rotate", "0|90|180|270", "Turns the canvas clockwise. --at counts on the turned canvas.", byDefault: "0");

    private readonly Option<string> _blend =
        SharedOptions.Text("--blend", "opaque|transparent|inverted", "Dark on light, or light on dark.", byDefault: "opaque");

    private readonly Option<string> _align =
        SharedOptions.Text("--align", "left|center|right", "Which part of each line is put at X.", byDefault: "left");

    public static CogCommand Create(Terminal terminal)
    {
        const string Example = "cog text \"温度 23.5℃\" --font rom16 --at 0,16 --out text.png";
        var text = new TextCommand();
        var command = new CogCommand("text", "Draws text through the whole stack onto a blank panel.", Example)
        {
            text._text, text._panel, text._font, text._scale, text._rotate, text._at, text._blend, text._align, text._wrap,
            text._rom, text._output,
        };
        command.SetAction(given => text.Run(given, terminal));
        return command;
    }

    private int Run(ParseResult given, Terminal terminal)
    {
        string words = given.GetRequiredValue(_text);
        if (words.Length > LongestText)
        {
            throw new InputException($"The text has {words.Length} characters, and may have at most {LongestText}.");
        }

        (int x, int y) = SharedOptions.ReadPair(given.GetRequiredValue(_at), ",，", "--at takes X,Y, as in 4,16");
        Align alignment = SharedOptions.Choose<Align>("--align", given.GetRequiredValue(_align));
        var choice = ModuleChoice.Read(given.GetRequiredValue(_panel), terminal);
        byte[] image = RomImage.Load(given.GetValue(_rom));
        var wires = new SimulatedWires(choice.Spec, BusKind.Spi);
        wires.Module.Rom.Contents = address => image[address];
        string fontName = given.GetRequiredValue(_font);
        string output = given.GetRequiredValue(_output);
        foreach (string? input in new[] { fontName, given.GetValue(_rom) })
        {
            OutputFile.RefuseToReplace(output, input ?? "");
        }

        int degrees = SharedOptions.Choose("--rotate", given.GetRequiredValue(_rotate), Turns);
        int scale = ReadScale(given.GetRequiredValue(_scale));
        Font face = OpenFont(fontName, words, terminal, () => FitRom(wires, choice.Name, terminal)).Enlarged(scale);

        using var display = new CogDisplay(choice.Panel, wires.OpenBus(), wires.Clock);
        display.PowerUp();
        display.Portrait = degrees % 180 != 0;
        display.Rotated = degrees >= 180;
        Canvas canvas = display.Canvas;
        int room = alignment switch
        {
            Align.Left => canvas.Width - x,
            Align.Right => x,
            _ => 2 * Math.Min(x, canvas.Width - x),
        };
        string lines = given.GetValue(_wrap) ? face.Wrap(words, Math.Max(1, room)) : words;
        Blend blend = SharedOptions.Choose<Blend>("--blend", given.GetRequiredValue(_blend));
        canvas.DrawText(lines, face, x, y, blend, alignment);
        display.Flush();
        GlassFile.Write(output, wires.Module);

        string missing = face.Missing(words);
        if (!string.IsNullOrEmpty(missing))
        {
            string list = Characters.List(missing.EnumerateRunes());
            terminal.Warn($"{fontName} lacks these characters, each drawn as a box: {list}");
        }

        int lineCount = lines.TrimEnd('\n').Split('\n').Length;
        int bottom = y + (face.Height * lineCount);
        if (y < 0 || x < 0 || face.Measure(lines) > room || bottom > canvas.Height)
        {
            terminal.Warn($"the text runs off the {canvas.Width}x{canvas.Height} glass.");
        }

        return terminal.Report(wires.Module.Rules.ToArray());
    }

    private static int ReadScale(string text) =>
        int.TryParse(text, out int scale) && scale >= 1 && scale <= LargestScale
            ? scale
            : throw new InputException($"--scale takes a whole number, 1 to {LargestScale}, not {InputException.Quote(text)}.");

    private static Font OpenFont(string name, string words, Terminal terminal, Func<FontRom> rom)
    {
        // No font's name has a dot or a slash.
        if (name.IndexOfAny(['.', '/', '\\']) < 0)
        {
            return SharedOptions.Choose("--font", name, FontsByName)(rom);
        }

        var file = FontFile.Open(name);
        BdfFont font = file.Kind switch
        {
            FontKind.Bdf => BdfReader.Read(file.Text, terminal.Warn),
            FontKind.Gfx => GfxReader.Read(file.Text, name: null, macros: []),
            _ => throw new InputException($"{name} is not a BDF font or an Adafruit GFX font. "
                + "Make a .bdf file of it first, with 'cog font'."),
        };
        Rune[] wanted = [.. words.Replace('\t', ' ').EnumerateRunes().Where(character => !Rune.IsControl(character)).Distinct()];
        Rune[] found = [.. wanted.Where(character => font.Find(character) is not null)];
        return found.Length > 0
            ? new FontCells(font, found).ToFont()
            : throw new InputException($"The font has none of the text's characters: {Characters.List(wanted)}");
    }

    private static FontRom FitRom(SimulatedWires wires, string module, Terminal terminal)
    {
        if (!wires.Module.Spec.HasRom)
        {
            terminal.Warn($"{module} has no font ROM of its own; this is drawn as if one were wired beside it.");
        }

        FontRom rom = wires.Rom;
        if (rom.Identify() == RomIdentity.Absent)
        {
            throw new InputException(
                "The ROM image holds only 00 or FF where its glyphs belong, as a dump does when no font ROM is fitted.");
        }

        return rom;
    }
}
