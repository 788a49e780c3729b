using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.RegularExpressions;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>The options that choose a sampling plan.</summary>
internal sealed partial class PlanOptions
{
    private static readonly Dictionary<string, (bool Both, Grade? Only)> Tightenings = new()
    {
        ["normal"] = (false, null),
        ["tightened"] = (true, null),
        ["tightened-major"] = (false, Grade.Major),
        ["tightened-minor"] = (false, Grade.Minor),
    };

    private readonly Option<string> _size;
    private readonly Option<string> _level =
        SharedOptions.Text("--level", "LEVEL", "The inspection level: I, II or III, or the special levels S-1 to S-4.", "II");

    private readonly Option<string> _major =
        SharedOptions.Text("--major", "AQL", $"The AQL of major defects: {string.Join(", ", SamplingPlan.Aqls)}.", "0.65");

    private readonly Option<string> _minor = SharedOptions.Text("--minor", "AQL", "The AQL of minor defects.", "1.5");
    private readonly Option<string> _inspection = SharedOptions.Text(
        "--inspection", "KIND", $"{string.Join(", ", Tightenings.Keys)}. 'cog lot history' says which is due.", "normal");

    private readonly Option<bool> _all =
        new("--all") { Description = "Inspects every unit. The lot is accepted if its share of bad units is within each AQL." };

    /// <param name="command">Gets the options.</param>
    /// <param name="needsSize">False if the command can take the size from an earlier lot.</param>
    public PlanOptions(Command command, bool needsSize = true)
    {
        _size = SharedOptions.Text("--size", "N", "How many panels the lot has.", required: needsSize);
        Array.ForEach<Option>([_size, _level, _major, _minor, _inspection, _all], command.Add);
    }

    /// <param name="given">The command line.</param>
    /// <param name="like">The plan of an earlier lot, which stands in for the options that are not given.</param>
    public LotPlan Read(ParseResult given, LotPlan? like = null)
    {
        string ValueOf(Option<string> option, object? earlier) =>
            (given.GetResult(option) is OptionResult { Implicit: false } || earlier is null
                ? given.GetValue(option)
                : Convert.ToString(earlier, CultureInfo.InvariantCulture))
            ?? throw new InputException($"Option '{option.Name}' is required.");

        int size = ReadSize(ValueOf(_size, like?.Size));
        string level = ReadLevel(ValueOf(_level, like?.Level));
        decimal major = SamplingPlan.ReadAql(_major.Name, ValueOf(_major, like?.Major.Aql));
        decimal minor = SamplingPlan.ReadAql(_minor.Name, ValueOf(_minor, like?.Minor.Aql));
        (bool both, Grade? only) =
            SharedOptions.Choose(_inspection.Name, ValueOf(_inspection, like?.InspectionName()), Tightenings);
        bool isAll = given.GetResult(_all) is OptionResult { Implicit: false } ? given.GetValue(_all) : like?.IsAll == true;
        return LotPlan.For(size, level, major, minor, both, isAll, only);
    }

    private static string ReadLevel(string text)
    {
        // Chinese documents write the general levels with the single characters for Roman numerals.
        string name = text.Trim().ToUpperInvariant() switch
        {
            "1" or "Ⅰ" => "I",
            "2" or "Ⅱ" => "II",
            "3" or "Ⅲ" => "III",
            ['S', >= '1' and <= '4' and char digit] => $"S-{digit}",
            _ => text.Trim(),
        };
        return SharedOptions.Choose("--level", name, SamplingPlan.Levels.ToDictionary(level => level));
    }

    private static int ReadSize(string text)
    {
        string digits = GroupedInThousands().IsMatch(text) ? string.Concat(text.Where(char.IsAsciiDigit)) : text;
        if (!int.TryParse(digits, out int size) || size < 2)
        {
            throw new InputException(
                $"--size takes a whole number of panels, from 2 to {int.MaxValue}; not {InputException.Quote(text)}.");
        }

        return size;
    }

    // Such as 1,000 or 1.000 or 1 000, with the same mark between all the groups.
    [GeneratedRegex(@"^\s*[1-9][0-9]{0,2}([,，._'’\s])[0-9]{3}(\1[0-9]{3})*\s*$")]
    private static partial Regex GroupedInThousands();
}
