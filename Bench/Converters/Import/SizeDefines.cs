using System.Drawing;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Converters;

/// <summary>Finds the size of an array in lines such as "#define logo_width 32".</summary>
internal sealed partial class SizeDefines
{
    private const int MostPairsSearched = 200;

    private readonly Dictionary<string, string> _macros = [];
    private readonly Dictionary<string, int> _widths = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _heights = new(StringComparer.OrdinalIgnoreCase);

    public void Add(Token define)
    {
        (_, string name, string meaning, _) = CPreprocessor.Parse(define);
        _macros[name] = meaning;
        Match side = SideName().Match(name);
        if (side.Success && new CCondition(meaning, _macros) is { IsCertain: true, Value: >= 0 and <= int.MaxValue } number)
        {
            Dictionary<string, int> sides = side.Groups["width"].Success ? _widths : _heights;
            sides[name[..side.Index]] = (int)number.Value;
        }
    }

    public void Apply(SourceArray array)
    {
        if (array.Entries is not [ArrayEntry only])
        {
            return;
        }

        // logo_width and logo_height give the size of logo, and of the XBM's logo_bits.
        bool isXbm = array.Name.EndsWith("_bits", StringComparison.OrdinalIgnoreCase);
        Size? own = SizeOf(isXbm ? array.Name[..^"_bits".Length] : array.Name);
        if (own is not null)
        {
            only.Size = own;
            only.Layout = isXbm ? Layout.ByName["rows-lsb"] : only.Layout;
            return;
        }

        // Other names may be about something else, such as the screen. They count only if they explain the length.
        bool ExplainsLength(string stem) =>
            SizeOf(stem) is Size size && Layout.ByName.Values.Any(layout => layout.Length(size) == only.Values.Count);
        string[] fitting = [.. _widths.Keys.TakeLast(MostPairsSearched).Where(ExplainsLength)];
        string? related = fitting
            .Where(stem => array.Name.Contains(stem, StringComparison.OrdinalIgnoreCase))
            .MaxBy(stem => stem.Length);
        related ??= _widths.Count == 1 && only.Rows.Count == 0 ? fitting.FirstOrDefault() : null;
        only.Size ??= related is null ? null : SizeOf(related);
    }

    [GeneratedRegex("(?<width>_?width|_w)$|(_?height|_h)$", RegexOptions.IgnoreCase)]
    private static partial Regex SideName();

    private Size? SizeOf(string stem) =>
        _widths.TryGetValue(stem, out int width) && _heights.TryGetValue(stem, out int height) ? new Size(width, height) : null;
}
