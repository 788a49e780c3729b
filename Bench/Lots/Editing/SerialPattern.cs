using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Lots;

/// <summary>What a lot's serial numbers look like: a picture such as "SN-####", or a regular expression.</summary>
internal sealed partial class SerialPattern
{
    public const string Legend = "# is a digit, ? is a letter or a digit, and * is any text";

    // Without backtracking, no expression and no text can make a match slow.
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking;

    private readonly string _text;
    private readonly Regex _whole;

    /// <exception cref="InputException">It is not a pattern; the message says why.</exception>
    public SerialPattern(string text)
    {
        _text = TypedText.Narrow(text).Trim();
        if (!IsExpression && _text.IndexOfAny(['#', '?', '*']) < 0)
        {
            throw new InputException($"Only one serial number fits '{Shown}'. Write a pattern such as SN-####: {Legend}.");
        }

        try
        {
            // An expression is first read alone, because the brackets around it could hide one that it lacks.
            string expression = IsExpression ? new Regex(_text).ToString() : string.Concat(_text.Select(ExpressionOf));
            _whole = new Regex($@"\A(?:{expression})\z", Options);
        }
        catch (RegexParseException problem)
        {
            throw new InputException($"The serial pattern '{Shown}' is not a regular expression: {Failure.Why(problem)}");
        }
        catch (NotSupportedException)
        {
            throw new InputException($"The serial pattern '{Shown}' is too complex. "
                + "It may not look ahead, look behind, refer back to a group, or repeat thousands of times.");
        }
    }

    private bool IsExpression => SignOfAnExpression().IsMatch(_text);

    private string Shown => UserText.Printable(_text);

    public bool Fits(string serial) => _whole.IsMatch(serial);

    /// <summary>The pattern, and how to read it.</summary>
    public string Describe() => IsExpression ? $"{Shown} (a regular expression)" : $"{Shown} ({Legend})";

    private static string ExpressionOf(char sign) => sign switch
    {
        '#' => "[0-9]",
        '?' => @"[\p{L}0-9]",
        '*' => ".*",
        _ => Regex.Escape($"{sign}"),
    };

    [GeneratedRegex(@"[\\\[{(|^$]|\.[*+]")]
    private static partial Regex SignOfAnExpression();
}
