using System.Globalization;

namespace CogFirmware.Bench.Captures;

/// <summary>Takes the lines of a CSV apart. A capture has millions of them, so a row is read with no copy of its text.</summary>
internal static class CsvCells
{
    public const string Padding = " \t\"'\u00A0\u3000\uFEFF";
    public const string Separators = ",;\t|";

    private const int LongestCell = 200;

    public static bool IsEmpty(ReadOnlySpan<char> line) => !line.ContainsAnyExcept(Padding + Separators);

    public static List<string> Split(ReadOnlySpan<char> line, char separator)
    {
        List<string> cells = [];
        for (line = line.TrimEnd(separator + " "); !line.IsEmpty && cells.Count < Capture.MostChannels;)
        {
            ReadOnlySpan<char> cell = Next(ref line, separator);
            cells.Add(cell[..Math.Min(cell.Length, LongestCell)].ToString());
        }

        return cells;
    }

    /// <summary>Takes the first cell off the rest of a line.</summary>
    public static ReadOnlySpan<char> Next(ref ReadOnlySpan<char> rest, char separator)
    {
        // Nearly every cell is a single digit.
        if (rest.Length > 1 && rest[1] == separator && char.IsAsciiDigit(rest[0]))
        {
            ReadOnlySpan<char> digit = rest[..1];
            rest = rest[2..];
            return digit;
        }

        int closingQuote = rest.StartsWith('"') ? rest[1..].IndexOf('"') + 1 : 0;
        int length = rest[closingQuote..].IndexOf(separator);
        ReadOnlySpan<char> cell = length < 0 ? rest : rest[..(closingQuote + length)];
        rest = length < 0 ? [] : rest[(cell.Length + 1)..];
        return cell.Trim(Padding);
    }

    public static bool TryNumber<T>(ReadOnlySpan<char> cell, out T number)
        where T : struct, System.Numerics.INumberBase<T>
    {
        // A spreadsheet may write a decimal comma.
        ReadOnlySpan<char> text = cell.Contains(',') ? cell.ToString().Replace(',', '.') : cell;
        return T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
    }

    /// <returns>Whether the cell says high, or null if it is neither 0 nor 1.</returns>
    public static bool? Level(ReadOnlySpan<char> cell)
    {
        if (cell is ['0' or '1'])
        {
            return cell[0] == '1';
        }

        return TryNumber(cell, out double level) && level is 0 or 1 ? level == 1 : null;
    }
}
