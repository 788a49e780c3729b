namespace CogFirmware.Bench.Converters;

/// <summary>Matches the comments of a table with its glyphs.</summary>
internal static class GlyphNames
{
    /// <summary>Names glyphs by hand-written comments, if most have one. A few would more likely be about other things.</summary>
    /// <param name="lengths">The number of values in each glyph.</param>
    public static string?[] FromLabels(List<GlyphLabel> labels, List<int> lengths)
    {
        ILookup<(int, bool), string> byPlace = labels.ToLookup(one => (one.Offset, one.FollowsGlyph), one => one.Character);
        var after = new string?[lengths.Count];
        var before = new string?[lengths.Count];
        for (int i = 0, start = 0; i < lengths.Count; start += lengths[i++])
        {
            after[i] = byPlace[(start + lengths[i], true)].FirstOrDefault();
            before[i] = byPlace[(start, false)].LastOrDefault();
        }

        // Some tables draw each row in a comment, so "#" follows many glyphs. Real names differ from each other.
        bool standBefore = before.OfType<string>().Distinct().Count() > after.OfType<string>().Distinct().Count();
        string?[] names = [.. standBefore ? before.Zip(after, Either) : after.Zip(before, Either)];
        int[] named = [.. Enumerable.Range(0, names.Length).Where(i => names[i] is not null)];
        bool countsGlyphs = names.Length > 10 && named.All(i => char.IsAsciiDigit(names[i]![0]));
        bool areAlike = named.Length > 1 && named.All(i => names[i] == names[named[0]]);
        if (named.Length * 2 <= names.Length || countsGlyphs || areAlike)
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

    private static string? Either(string? first, string? second) => first ?? second;
}
