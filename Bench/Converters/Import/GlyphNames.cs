using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>Decides which character each glyph of a table is.</summary>
internal static class GlyphNames
{
    private const int LongestList = 8;

    /// <summary>Names glyphs by hand-written comments, if most have one. A few would more likely be about other things.</summary>
    /// <param name="lengths">The number of bytes in each glyph.</param>
    public static string?[] FromLabels(List<GlyphLabel> labels, List<int> lengths)
    {
        ILookup<(int, bool), string> byPlace = labels.ToLookup(one => (one.Offset, one.FollowsGlyph), one => one.Character);
        var names = new string?[lengths.Count];
        for (int i = 0, start = 0; i < names.Length; start += lengths[i++])
        {
            names[i] = byPlace[(start + lengths[i], true)].FirstOrDefault() ?? byPlace[(start, false)].LastOrDefault();
        }

        int[] named = [.. Enumerable.Range(0, names.Length).Where(i => names[i] is not null)];
        bool countsGlyphs = names.Length > 10 && named.All(i => char.IsAsciiDigit(names[i]![0]));
        if (named.Length * 2 <= names.Length || countsGlyphs)
        {
            return new string?[names.Length];
        }

        // In a table that is in the order of the codes, the order mends comments such as "sp" and a mistyped quote.
        IGrouping<int, int> run = named.GroupBy(i => names[i]![0] - i).MaxBy(group => group.Count())!;
        if (run.Key >= 0 && run.Count() > 2 && run.Count() * 10 >= named.Length * 9)
        {
            HashSet<string?> inOrder = [.. run.Select(i => names[i])];
            for (int i = 0; i < names.Length && run.Key + i <= '~'; i++)
            {
                names[i] = names[i] is null || inOrder.Contains(names[i]) ? ((char)(run.Key + i)).ToString() : names[i];
            }
        }

        return names;
    }

    /// <summary>Gives each glyph its code in Unicode.</summary>
    /// <param name="first">The character of the first glyph, if the user gave it.</param>
    public static Dictionary<int, ArrayEntry> Codes(List<ArrayEntry> glyphs, Rune? first, Terminal terminal)
    {
        bool namesAny = glyphs.Exists(glyph => CodeOf(glyph) is not null);
        if (first is not null && namesAny)
        {
            terminal.Warn("the table names its glyphs; --first is used instead.");
        }

        if (first is null && !namesAny)
        {
            if (glyphs.Count is not (95 or 96) || glyphs[0].HasInk)
            {
                throw new InputException($"The table does not say which characters its {glyphs.Count} glyphs are. "
                    + "Add --first with the character of the first one. The others follow in the order of Unicode.");
            }

            terminal.Warn($"the table names no glyph. It has {glyphs.Count} and the first is blank, so it is read as ASCII "
                + "from the space. --first changes that.");
            first = new Rune(' ');
        }

        var byCode = new Dictionary<int, ArrayEntry>();
        var unnamed = new List<string>();
        var repeated = new List<string>();
        foreach (ArrayEntry glyph in glyphs)
        {
            int? code = first is null ? CodeOf(glyph) : first.Value.Value + glyph.Place;
            if (code is null || !Rune.IsValid(code.Value))
            {
                unnamed.Add($"number {glyph.Place + 1}");
            }
            else if (!byCode.TryAdd(code.Value, glyph) && !byCode[code.Value].Bytes.SequenceEqual(glyph.Bytes))
            {
                repeated.Add(InputException.Quote(glyph.Name));
            }
        }

        WarnOf(unnamed, "these glyphs are not named by one character, and are left out", terminal);
        WarnOf(repeated, "these characters have several glyphs, and the first is used", terminal);
        return byCode;
    }

    // A name in a file that was saved in the wrong encoding has become the replacement character.
    private static int? CodeOf(ArrayEntry glyph)
    {
        Rune[] name = [.. (glyph.Name ?? "").EnumerateRunes()];
        return name.Length == 1 && name[0] != Rune.ReplacementChar ? name[0].Value : null;
    }

    private static void WarnOf(List<string> glyphs, string what, Terminal terminal)
    {
        if (glyphs.Count > 0)
        {
            string more = glyphs.Count > LongestList ? $" and {glyphs.Count - LongestList} more" : "";
            terminal.Warn($"{what}: {string.Join(", ", glyphs.Take(LongestList))}{more}.");
        }
    }
}
