namespace CogFirmware.Bench.Converters;

/// <summary>Decides how many dots each value of an array holds.</summary>
/// <remarks>The array's type does not tell: converters often put bytes in an array of "unsigned short".</remarks>
internal static class ValueSize
{
    public static IReadOnlyDictionary<string, int> ByName { get; } =
        new Dictionary<string, int> { ["8"] = 8, ["16"] = 16, ["32"] = 32 };

    /// <param name="givenBits">The user's choice. Without it, the largest value decides.</param>
    public static SourceArray Apply(SourceArray array, int? givenBits)
    {
        if (givenBits is not null || array.FirstWideValue is not Token wide)
        {
            return array with { Bits = givenBits ?? 8 };
        }

        // A few large values among bytes are typing errors, or codes of characters.
        uint[] inked = [.. array.Entries.SelectMany(entry => entry.Values).Where(value => value > 0)];
        int bits = inked.Max() > ushort.MaxValue ? 32 : 16;
        if (!array.IsDeclaredAsBytes && inked.Count(value => value >> (bits / 2) > 0) * 4 >= inked.Length)
        {
            return array with { Bits = bits };
        }

        string advice = $" If each value holds {bits} dots, add --bits {bits}. "
            + "If it is a code before a glyph, add --bits 8 --prefix 1.";
        return array with { Flaw = array.Flaw ?? ConverterNotes.NotAByte(wide) + (array.IsDeclaredAsBytes ? "" : advice) };
    }
}
