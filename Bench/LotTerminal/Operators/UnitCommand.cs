using System.Text.RegularExpressions;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>A command that is typed between units.</summary>
/// <param name="Word">Its first word, in lower case and in English.</param>
/// <param name="Number">The unit that it names, or null for the last one.</param>
/// <param name="Text">The rest, exactly as it was typed.</param>
internal sealed partial record UnitCommand(string Word, int? Number, string Text)
{
    public const string Help = """
          N is a unit's number. Without it, a command is about the last unit.
          redo N WHY          inspect a unit again; a failure still counts
          back                take back the defect or photograph just added; else redo
          note N TEXT         add a note
          photo N FILE        add a photograph (JPEG or PNG); unphoto N takes it back
          major N TEXT        add a defect, as in: major crack in the corner
          minor N TEXT        the same, as in: minor 3 scratch
          serial N TEXT       correct a serial number
          retry N             inspect a unit that ended in an error or was stopped
          condemn N           after an error, if other panels work: fail this one
          withdraw N WHY      after an error or a stop: take the panel out of the sample
          skip                leave the unit that has no verdict open, and go on
          more                inspect another unit although the lot is decided
          unit TEXT           start a unit whose serial number looks like a command
          operator NAME       say who is at the bench from now on
          not-resubmitted WHY say that these are not the panels of an earlier lot
          q                   stop; the same command resumes
        """;

    // Where a word or a number ends: at a space or a comma, or where hanzi start.
    private const string End = $@"([{TypedText.Gaps}]+|$|(?=\p{{IsCJKUnifiedIdeographs}}))";

    /// <summary>Whether a sentence could start in this way too, as "operator error" and "minor, only dust" do.</summary>
    public bool MayBeSentence { get; private init; }

    /// <summary>Whether the number that its text starts with may count something, as in "note 3 dots are missing".</summary>
    public bool StartsWithACount => Count().IsMatch(TypedText.Plain(Text));

    /// <summary>Whether it only adds to the lot. Such a command begins no unit, and is no answer to a step.</summary>
    public bool IsEdit => Word is "note" or "photo" or "unphoto" or "serial" or "condemn" or "withdraw" or "keep" or "why"
        or "operator" or "not-resubmitted" or "more" or "skip" or "n" or "no";

    /// <returns>The command, or null if the line is not one.</returns>
    public static UnitCommand? Parse(string line)
    {
        string narrow = TypedText.Narrow(line);
        Match match = Patterns().Select(pattern => pattern.Match(narrow)).FirstOrDefault(found => found.Success) ?? Match.Empty;
        if (!match.Success)
        {
            return null;
        }

        string word = match.Groups["word"].Value.ToLowerInvariant();
        int? number = int.TryParse(match.Groups["number"].Value, out int parsed) ? parsed : null;
        string text = line[match.Length..].Trim();
        bool isChinese = !char.IsAscii(word[0]);
        return new UnitCommand(isChinese ? DefectWords.ClassOf(word).Name() : word, number, text)
        {
            MayBeSentence = number is null && text != "" && (isChinese || word == "operator" || narrow[word.Length] != ' '),
        };
    }

    /// <summary>The same command, with the number that its text starts with as the unit; null if there is none.</summary>
    public UnitCommand? WithBareNumber()
    {
        Match found = BareNumber().Match(TypedText.Narrow(Text));
        return Number is null && found.Success
            ? this with { Number = int.Parse(found.Groups["number"].Value, provider: null), Text = Text[found.Length..].Trim() }
            : null;
    }

    private static Regex[] Patterns() => [AboutAUnit(), WithText(), WithSerial(), WithNumberOnly(), Alone()];

    // The space before the number may be left out: "redo1".
    [GeneratedRegex(
        $"^(?<word>redo|retry|condemn|withdraw|keep|why)( *#?(?<number>[0-9]{{1,9}}){End}| |$)", RegexOptions.IgnoreCase)]
    private static partial Regex AboutAUnit();

    [GeneratedRegex(
        $"^((?<word>note|photo|major|minor|operator|not-resubmitted){End}|(?<word>{DefectWords.ChineseClass})[{TypedText.Gaps}]*)"
        + $"(#(?<number>[0-9]{{1,9}}){End})?",
        RegexOptions.IgnoreCase)]
    private static partial Regex WithText();

    // Only in lower case, because labels are printed with "Serial 0002" or "UNIT 7".
    [GeneratedRegex(@"^(?<word>serial|unit)( +#(?<number>[0-9]{1,9}))?( |$)")]
    private static partial Regex WithSerial();

    [GeneratedRegex(@"^(?<word>back|(?i:unphoto))( +#?(?<number>[0-9]{1,9}))?$")]
    private static partial Regex WithNumberOnly();

    // The last of these answer a step. They are here so that one which is typed too late does not become a serial number.
    // A single capital letter is left to be a serial number.
    [GeneratedRegex(@"^(?<word>(?i:help|\?|back|skip|more|yes|no|y|n|pass|fail|walk)|[pfwx])$")]
    private static partial Regex Alone();

    [GeneratedRegex($"^(?<number>[1-9][0-9]{{0,8}})(?![,:][0-9]){End}")]
    private static partial Regex BareNumber();

    // A measure; or 1 and a thing that a glass has many of; or a larger number and a plural, but no verb.
    [GeneratedRegex(@"^[0-9]+ ?([个条处点根道行列块片次]|(mm|cm|um|v|ma|x|of|or|to|times)\b)"
        + @"|^1 (\S+ )?(dot|pixel|line|row|column|pin)\b"
        + @"|^(?!1 )[0-9]+ (?!(is|has|had|was|with|no|looks|seems|shows|needs|works|fails|flickers)\b)"
        + @"(\S+ )?[a-z]+[b-hj-rtv-z]s\b")]
    private static partial Regex Count();
}
