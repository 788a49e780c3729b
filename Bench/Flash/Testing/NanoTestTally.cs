using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Flash;

/// <summary>Counts result lines against the tests that exist. The nanoCLR can end a run early and say nothing.</summary>
internal sealed partial class NanoTestTally(IEnumerable<string> expected)
{
    private readonly List<string> _notRun = [.. expected];

    public int Passed { get; private set; }

    public int Failed { get; private set; }

    public int Skipped { get; private set; }

    public IReadOnlyList<string> NotRun => _notRun;

    public bool IsGreen => Failed == 0 && _notRun.Count == 0 && Passed > 0;

    /// <summary>A test that never ran counts as failed.</summary>
    public string Summary => $"{Passed} passed, {Failed + _notRun.Count} failed, {Skipped} skipped";

    /// <param name="name">A test's name as the launcher gives it, which ends in the number of its data row.</param>
    public void Expect(string name) => _notRun.Add(RowNumber().Replace(name, ""));

    /// <returns>Whether the line is worth showing.</returns>
    public bool Take(string line)
    {
        Match result = ResultLine().Match(line);
        if (!result.Success)
        {
            return line.StartsWith("Figure:", StringComparison.Ordinal);
        }

        // A result for a test that was not expected counts only if it is a failure.
        bool isTest = _notRun.Remove(result.Groups["name"].Value);
        string outcome = result.Groups["outcome"].Value;
        Passed += isTest && outcome == "passed" ? 1 : 0;
        Skipped += isTest && outcome == "skipped" ? 1 : 0;
        Failed += outcome == "failed" ? 1 : 0;
        return outcome != "passed";
    }

    [GeneratedRegex(@"\.\d+$")]
    private static partial Regex RowNumber();

    [GeneratedRegex(@"^Test (?<outcome>passed|failed|skipped),(?<name>[^,]+)\.\d+,")]
    private static partial Regex ResultLine();
}
