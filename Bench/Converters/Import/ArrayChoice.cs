using System.Drawing;

namespace CogFirmware.Bench.Converters;

/// <summary>Picks the array or the glyph that --name asks for. It never passes over another of that name in silence.</summary>
internal sealed class ArrayChoice(List<SourceArray> arrays, Size? size, Layout? layout, StatedForm form, Terminal terminal)
{
    private const int MostNamesListed = 40;

    public SourceArray Choose(string? name)
    {
        if (arrays.Count == 0)
        {
            throw new InputException("There is no picture in this file, and no table of glyphs. "
                + "cog reads PNG, JPEG, GIF, BMP, PBM, XBM, and arrays of numbers in C or C#.");
        }

        if (name is null)
        {
            // A string beside an array is more likely to be a message than a picture.
            SourceArray[] candidates =
                [.. arrays.GroupBy(array => (array.IsString, array.IsSwitchedOff)).MinBy(kind => kind.Key)!];
            if (candidates.Any(array => array.Name != candidates[0].Name))
            {
                throw new InputException($"The file has {arrays.Count} arrays. Add --name, one of: {ListNames()}.");
            }

            return OneOf(arrays.FindAll(array => array.Name == candidates[0].Name));
        }

        SourceArray? found = Find(name, StringComparison.Ordinal) ?? Find(name, StringComparison.OrdinalIgnoreCase);
        string list = ListNames();
        string advice = list == "" ? "Its one array has no name: leave --name out" : $"--name takes: {list}";
        return found ?? throw new InputException($"The file has no array {InputException.Quote(name)}. {advice}.");
    }

    private static string WithLine(SourceArray array) => $"{array.Name}@{array.Line}";

    private SourceArray? Find(string name, StringComparison comparison)
    {
        List<SourceArray> named = arrays.FindAll(array => array.Name != "" && array.Name.Equals(name, comparison));
        if (named.Count > 0)
        {
            return OneOf(named);
        }

        // "mark@12" is the array of that name on line 12, and "small:F" is a glyph of one array.
        return arrays.Find(array => WithLine(array).Equals(name, comparison)) ?? FindGlyph(name, comparison);
    }

    private SourceArray OneOf(List<SourceArray> named)
    {
        IEnumerable<uint> ValuesOf(SourceArray array) => array.Entries.SelectMany(entry => entry.Values);
        if (named.TrueForAll(array => ValuesOf(array).SequenceEqual(ValuesOf(named[0]))))
        {
            return named.Find(array => !array.IsSwitchedOff) ?? named[0];
        }

        string fact = $"{named.Count} arrays have the name {InputException.Quote(named[0].Name)}";
        string choices = UserText.Printable(string.Join(", ", named.Take(MostNamesListed).Select(WithLine)));
        List<SourceArray> left = named.FindAll(array => !array.IsSwitchedOff);
        if (left.Count > 1 && size is not null)
        {
            left = left.FindAll(array => Split(array) is not null);
        }

        if (left.Count != 1)
        {
            throw new InputException($"{fact}. Add --name with the line of the one that you want: {choices}.");
        }

        terminal.Warn($"{fact}, and the one on line {left[0].Line} is used. --name takes: {choices}.");
        return left[0];
    }

    private SourceArray? FindGlyph(string name, StringComparison comparison)
    {
        var found = new List<(SourceArray Array, ArrayEntry Glyph, bool Fits)>();
        foreach (SourceArray array in arrays.OrderBy(array => array.IsSwitchedOff))
        {
            string? prefix = new[] { array.Name + ":", WithLine(array) + ":" }
                .FirstOrDefault(start => name.Length > start.Length && name.StartsWith(start, comparison));
            string wanted = name[(prefix?.Length ?? 0)..];
            bool IsWanted(ArrayEntry entry) => wanted.Equals(entry.Name, comparison);
            ArrayEntry? own = array.Entries.Find(IsWanted);
            if (own is not null)
            {
                bool hasSize = size is null || own.Size is null || own.Size == size;
                found.Add((array, own, hasSize && Split(array with { Entries = [own] }) is not null));
            }
            else if (Split(array)?.Glyphs.Find(IsWanted) is ArrayEntry part)
            {
                found.Add((array, part with { Layout = null }, true));
            }
        }

        if (found.Count == 0)
        {
            return null;
        }

        found = found.Exists(one => one.Fits) ? found.FindAll(one => one.Fits) : found;
        if (found.Count > 1)
        {
            IEnumerable<string> choices = found.Take(MostNamesListed).Select(one => $"{ShortName(one.Array)}:{one.Glyph.Name}");
            terminal.Warn($"{found.Count} arrays have this glyph, and the first is used. "
                + $"--name takes: {UserText.Printable(string.Join(", ", choices))}.");
        }

        return found[0].Array with { Name = found[0].Glyph.Name!, Entries = [found[0].Glyph], IsPickedGlyph = true };
    }

    // The array's glyphs, if its size is known and suits it.
    private GlyphTable? Split(SourceArray array)
    {
        var readings = new TableReadings(array, size, form);
        IEnumerable<Layout> layouts = layout is null ? Layout.ByName.Values : [layout];
        return layouts.Select(readings.Fitting).FirstOrDefault(tables => tables.Count > 0) is [GlyphTable only] ? only : null;
    }

    private string ShortName(SourceArray array) =>
        arrays.Count(other => other.Name == array.Name) > 1 ? WithLine(array) : array.Name;

    private string ListNames()
    {
        IEnumerable<string?> glyphs = arrays.Count == 1 ? arrays[0].Entries.Select(entry => entry.Name) : [];
        string?[] names =
        [
            .. arrays.Select(ShortName).Concat(glyphs).Where(name => !string.IsNullOrEmpty(name))
                .Distinct().Take(MostNamesListed + 1),
        ];
        string more = names.Length > MostNamesListed ? ", ..." : "";
        return UserText.Printable(string.Join(", ", names.Take(MostNamesListed))) + more;
    }
}
