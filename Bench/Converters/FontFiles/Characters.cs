using System.Text;

namespace CogFirmware.Bench.Converters;

internal static class Characters
{
    private const int MostInShortList = 8;

    /// <summary>Names the first few characters, and counts the rest.</summary>
    public static string ShortList(IReadOnlyCollection<Rune> characters)
    {
        int more = characters.Count - MostInShortList;
        return List(characters.Take(MostInShortList)) + (more > 0 ? $" and {more} more" : "");
    }

    /// <summary>Names characters for a message: "Ω (U+03A9), あ (U+3042)".</summary>
    public static string List(IEnumerable<Rune> characters) =>
        string.Join(", ", characters.Select(c => Rune.IsControl(c) ? $"U+{c.Value:X4}" : $"{c} (U+{c.Value:X4})"));
}
