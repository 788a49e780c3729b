using System.CommandLine;
using System.Drawing;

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

    private readonly Option<string> _flip =
        SharedOptions.Text("--flip", "horizontal|vertical|both", "Mirrors the picture, or each glyph of a table.");

    private readonly Option<string[]> _define = new("--define")
    {
        Description = "Defines a name for the file's #if lines. It can be given several times.",
        HelpName = "NAME[=VALUE]",
    };

    public IEnumerable<Option> All => [_size, _layout, _name, _flip, _define];

    public Flip ReadFlip(ParseResult given) => SharedOptions.Choose("--flip", given.GetValue(_flip) ?? "none", Flip.ByName);

    public ArrayReader CreateReader(ParseResult given)
    {
        Size? size = ReadSize(given.GetValue(_size));
        string? layoutName = given.GetValue(_layout);
        Layout? layout = layoutName is null ? null : SharedOptions.Choose("--layout", layoutName, Layout.ByName);
        return new ArrayReader(size, layout, given.GetValue(_name), ReadMacros(given));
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
