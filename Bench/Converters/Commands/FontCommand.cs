using System.CommandLine;
using System.Text;

namespace CogFirmware.Bench.Converters;

public sealed class FontCommand
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A BDF, Adafruit GFX, TrueType or OpenType font; a table of glyphs in C or C#; or a file such as HZK16.",
    };

    private readonly Option<string> _chars = SharedOptions.Text("--chars", "TEXT", "The characters to take, in any order.");
    private readonly Option<string> _charsFile =
        SharedOptions.Text("--chars-file", "FILE", "A text file whose characters are taken too.");

    private readonly Option<string> _set = SharedOptions.Text(
        "--set", "NAME", "common (3,755 hanzi) or gb2312 (6,763), with ASCII and punctuation. The font stays in flash.");

    private readonly Option<bool> _flash = new("--flash")
    {
        Description = "Keeps the dots in flash instead of RAM. They go in a .resources file beside the .cs file.",
    };

    private readonly Option<string> _height =
        SharedOptions.Text("--height", "N", "The rows of a line, for a TrueType or OpenType font.");

    private readonly Option<string> _charset =
        SharedOptions.Text("--charset", "NAME", $"The font's codes, if it does not state them: {Charset.Examples}.");

    private readonly TableOptions _table = new();

    private readonly Option<string> _output =
        SharedOptions.Out("The file to write: .cs for the firmware (its name is the class's), .bdf, or a .png preview.");

    public static CogCommand Create(Terminal terminal)
    {
        const string Example = "cog font song12.bdf --chars \"温度囧 0123456789.\" --out Song12.cs";
        var font = new FontCommand();
        var command = new CogCommand("font", "Makes a firmware font of just the characters given.", Example)
        {
            font._file, font._chars, font._charsFile, font._set, font._flash, font._height, font._charset,
        };
        foreach (Option option in font._table.All.Append(font._output))
        {
            command.Add(option);
        }

        command.SetAction(given => font.Run(given, terminal));
        return command;
    }

    private static Rune[] Everything(BdfFont font, Terminal terminal)
    {
        Rune[] all = [.. font.AllCharacters()];
        if (all.Length == 0)
        {
            throw new InputException(font.NeedsCharset
                ? $"The font's codes are not ASCII. Name their charset with --charset, such as {Charset.Examples}."
                : "The font has no printable character. If its codes are not Unicode, give --charset.");
        }

        if (font.NeedsCharset)
        {
            terminal.Warn($"the font's charset is {font.CharsetInMessage}, so only its ASCII characters are taken. "
                + "Give --charset for the rest.");
        }

        return all;
    }

    private static Rune[] UpToFFFF(Rune[] wanted, Terminal terminal)
    {
        Rune[] beyond = [.. wanted.Where(character => !character.IsBmp)];
        if (beyond.Length == wanted.Length)
        {
            throw new InputException("A font in flash holds no character beyond U+FFFF. Leave out --flash.");
        }

        if (beyond.Length > 0)
        {
            terminal.Warn($"a font in flash ends at U+FFFF, so these are left out: {Characters.ShortList(beyond)}");
        }

        return [.. wanted.Except(beyond)];
    }

    /// <summary>Writes the dots of a font that stays in flash, and tells their size.</summary>
    private static string WriteDots(FontCells cells, string from, string to)
    {
        string path = FlashFontSource.DotsPath(to);
        var dots = new FlashFontDots(cells);
        OutputFile.RefuseToReplace(path, from);
        OutputFile.CheckWritable(to);
        OutputFile.Write(path, dots.Write);
        return $"{dots.BytesInFlash} bytes of flash";
    }

    private void Run(ParseResult given, Terminal terminal)
    {
        string from = given.GetRequiredValue(_file);
        string to = given.GetRequiredValue(_output);
        string format = OutputFile.Format(to, ".cs", ".bdf", ".png");
        OutputFile.RefuseToReplace(to, from);
        OutputFile.RefuseToReplace(to, given.GetValue(_charsFile) ?? "");
        Rune[]? set = given.GetValue(_set) is { } name ? SharedOptions.Choose(_set.Name, name, CharacterSet.ByName)() : null;
        bool staysInFlash = format == ".cs" && (set is not null || given.GetValue(_flash));
        Rune[]? chosen = ChosenCharacters(given, set);
        BdfFont font = ReadFont(from, chosen, set is not null, given, terminal);
        Rune[] wanted = chosen ?? Everything(font, terminal);
        if (staysInFlash)
        {
            wanted = UpToFFFF(wanted, terminal);
        }

        Rune[] lacking = [.. wanted.Where(character => font.Find(character) is null)];
        string lackingList = set is null ? Characters.List(lacking) : Characters.ShortList(lacking);
        if (lacking.Length == wanted.Length)
        {
            throw new InputException($"The font has none of these characters: {lackingList}");
        }

        var cells = new FontCells(font, wanted.Except(lacking));
        string size = staysInFlash ? WriteDots(cells, from, to) : $"{cells.ByteCount} bytes";
        OutputFile.Write(to, format switch
        {
            ".cs" when staysInFlash => FlashFontSource.Write(cells, font.Notices, from, to),
            ".cs" => FirmwareSource.Font(cells, font.Notices, from, to),
            ".bdf" => BdfWriter.Write(cells, font.Notices, Path.GetFileNameWithoutExtension(to)),
            _ => FontPreview.Png(cells, terminal.Warn),
        });
        if (lacking.Length > 0)
        {
            terminal.Warn($"the font lacks these characters, which are left out: {lackingList}");
        }

        if (font.Charset == "" && wanted.Except(lacking).Any(character => character.Value is > 0x7F and <= 0xFF))
        {
            terminal.Warn("the font states no charset, so it is read as Unicode. If the glyphs are wrong, give --charset.");
        }

        Rune[] widened = [.. cells.Widened];
        if (widened.Length > 0 && format != ".bdf")
        {
            terminal.Warn($"these characters are widened, as their ink passes their advance: {Characters.ShortList(widened)}");
        }

        string cellSize = $"{cells.Width}x{cells.Height}";
        string count = cells.Count == 1 ? "1 character" : $"{cells.Count} characters";
        string files = staysInFlash ? $"{to} and {FlashFontSource.DotsPath(to)}" : to;
        terminal.Out.WriteLine($"Wrote {count} in {cellSize} cells, {size}, to {files}");
    }

    private BdfFont ReadFont(string path, Rune[]? chosen, bool isSet, ParseResult given, Terminal terminal)
    {
        string? charset = given.GetValue(_charset);
        if (charset is not null && Charset.Named(charset) is null)
        {
            throw new InputException($"--charset does not know {InputException.Quote(charset)}. Try {Charset.Examples}.");
        }

        var file = FontFile.Open(path);
        RefuseUnusedOptions(file.Kind, given);
        string? name = given.GetValue<string>("--name");
        Rune[] wanted = chosen ?? CharacterSet.Ascii;
        BdfFont font = file.Kind switch
        {
            FontKind.Gfx => GfxReader.Read(file.Text, name, _table.ReadMacros(given)),
            FontKind.Table or FontKind.Raw => _table.Read(file, charset, given, terminal),
            FontKind.TrueType => TrueTypeReader.Read(file.Bytes, name, ReadHeight(given), wanted, terminal.Warn),
            _ => BdfReader.Read(file.Text, terminal.Warn),
        };
        font = charset is null || file.Kind is FontKind.Table or FontKind.Raw ? font : font with { Charset = charset };
        if (isSet && !wanted.Any(character => CharacterSet.IsHanzi(character) && font.Find(character) is not null))
        {
            throw new InputException("--set needs a Chinese font, and this one has none of the set's hanzi.");
        }

        // A TrueType font has been drawn to fit the line that --height gives.
        return isSet && file.Kind != FontKind.TrueType ? HanziLine.Fit(font, wanted, terminal.Warn) : font;
    }

    private void RefuseUnusedOptions(FontKind kind, ParseResult given)
    {
        (string Description, string[] Options) takes = kind switch
        {
            FontKind.Bdf => ("a BDF font", [_charset.Name]),
            FontKind.Gfx => ("an Adafruit GFX font", [_charset.Name, "--name", "--define"]),
            FontKind.TrueType => ("a TrueType or OpenType font", [_height.Name, "--name"]),
            _ => ("a table of glyphs", [_charset.Name, .. _table.All.Select(option => option.Name)]),
        };
        foreach (Option option in _table.All.Append(_height).Append(_charset))
        {
            if (given.GetResult(option) is { Implicit: false } && !takes.Options.Contains(option.Name))
            {
                throw new InputException($"{option.Name} does not apply to this file, which is {takes.Description}.");
            }
        }
    }

    private int ReadHeight(ParseResult given)
    {
        const int Lowest = TrueTypeReader.LowestHeight;
        const int Greatest = TrueTypeReader.GreatestHeight;
        return int.TryParse(given.GetValue(_height), out int height) && height is >= Lowest and <= Greatest
            ? height
            : throw new InputException($"A TrueType or OpenType font needs --height: a number of dots, {Lowest} to {Greatest}.");
    }

    /// <summary>The characters that the user asks for, or null if no option names any.</summary>
    private Rune[]? ChosenCharacters(ParseResult given, Rune[]? set)
    {
        string? text = given.GetValue(_chars);
        string? listFile = given.GetValue(_charsFile);
        if (listFile is not null)
        {
            text += InputFile.ReadText(listFile, "a list of characters", InputFile.MiB, everyCharacterMatters: true);
        }

        if (text is null)
        {
            return set;
        }

        Rune[] wanted = [.. text.EnumerateRunes().Where(character => !Rune.IsControl(character)).Union(set ?? [])];
        if (wanted.Length == 0)
        {
            throw new InputException("Give the characters to take, with --chars or --chars-file.");
        }

        return wanted;
    }
}
