using System.CommandLine;
using System.Drawing;
using System.Globalization;

namespace CogFirmware.Bench.Converters;

/// <summary>The options that say how to read an array in C or C#.</summary>
internal sealed class ArrayOptions
{
    private readonly Option<string> _size =
        SharedOptions.Text("--size", "WxH", "The size of an array's picture, or of each glyph, where its file does not say.");

    private readonly Option<string> _layout =
        SharedOptions.Text("--layout", "pages|rows", $"How an array's dots are packed: {Layout.Names}.");

    private readonly Option<string> _name =
        SharedOptions.Text("--name", "ARRAY", "Which array or glyph, where the file has several.");

    private readonly Option<string> _bits =
        SharedOptions.Text("--bits", "8|16|32", "How many dots each value of an array holds.");

    private readonly Option<string> _header =
        SharedOptions.Text("--header", "N", "How many values of an array come before its glyphs or its picture.");

    private readonly Option<string> _prefix =
        SharedOptions.Text("--prefix", "N", "How many values to pass over before each glyph, besides its width.");

    private readonly Option<string> _widths = SharedOptions.Text(
        "--widths", "none|before|table|ARRAY", "Where the widths are: before each glyph, after the header, or in another array.");

    private readonly Option<string> _sheet =
        SharedOptions.Text("--sheet", "WIDTH", "The width of the picture in which an array's glyphs stand side by side.");

    private readonly Option<string> _flip =
        SharedOptions.Text("--flip", "horizontal|vertical|both", "Mirrors the picture, or each glyph of a table.");

    private readonly Option<string[]> _define = new("--define")
    {
        Description = "Defines a name for the file's #if lines. It can be given several times.",
        HelpName = "NAME[=VALUE]",
    };

    public IEnumerable<Option> All => [_size, _layout, _name, _bits, _header, _prefix, _widths, _sheet, _flip, _define];

    /// <summary>Reads an option that takes a whole number. Null if it is not given.</summary>
    public static int? ReadCount(ParseResult given, Option<string> option, int most)
    {
        if (given.GetValue(option) is not string text)
        {
            return null;
        }

        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count <= most
            ? count
            : throw new InputException($"{option.Name} takes a whole number, 0 to {most}, not {InputException.Quote(text)}.");
    }

    public Flip ReadFlip(ParseResult given) => SharedOptions.Choose("--flip", given.GetValue(_flip) ?? "none", Flip.ByName);

    public ArrayReader CreateReader(ParseResult given)
    {
        Size? size = ReadSize(given.GetValue(_size));
        string? layoutName = given.GetValue(_layout);
        Layout? layout = layoutName is null ? null : SharedOptions.Choose("--layout", layoutName, Layout.ByName);
        string? widths = given.GetValue(_widths);
        WidthsAt? place = Enum.GetValues<WidthsAt>().Cast<WidthsAt?>()
            .FirstOrDefault(known => $"{known}".Equals(widths, StringComparison.OrdinalIgnoreCase));
        var form = new StatedForm(
            ReadCount(given, _header, InputFile.MiB),
            widths is null ? null : place ?? WidthsAt.None,
            ReadCount(given, _prefix, byte.MaxValue),
            ReadCount(given, _sheet, short.MaxValue));
        if (form.Sheet > 0 && (form.Prefix > 0 || form.Widths > WidthsAt.None))
        {
            throw new InputException("The glyphs of a --sheet have nothing between them. Leave out --prefix and --widths.");
        }

        return new ArrayReader(size, layout, given.GetValue(_name), ReadMacros(given))
        {
            Bits = given.GetValue(_bits) is string bits ? SharedOptions.Choose("--bits", bits, ValueSize.ByName) : null,
            Form = form,
            WidthsArray = place is null ? widths : null,
        };
    }

    /// <summary>The names that --define gives, with their values.</summary>
    public Dictionary<string, string> ReadMacros(ParseResult given)
    {
        var macros = new Dictionary<string, string>();
        foreach (string definition in given.GetValue(_define) ?? [])
        {
            string[] parts = definition.Split('=', 2, StringSplitOptions.TrimEntries);
            macros[parts[0]] = parts.Length == 2 ? parts[1] : "1";
        }

        return macros;
    }

    private static Size? ReadSize(string? text)
    {
        if (text is null)
        {
            return null;
        }

        (int width, int height) = SharedOptions.ReadPair(text, "xX×*", "--size takes WxH, as in 128x64");
        return new Size(width, height);
    }
}
