using System.Text.RegularExpressions;
using Mono.Cecil;

namespace CogFirmware.Tools;

/// <summary>Counts the launcher's result lines against the tests that exist. The nanoCLR can end a run early and say nothing.</summary>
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

    /// <summary>The name of each test method in an assembly, once for each of its data rows.</summary>
    public static List<string> TestsIn(string assembly)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(assembly);
        static int Count(MethodDefinition method, string attribute) => method.CustomAttributes.Count(found => found.AttributeType.Name == attribute);
        return [.. module.GetTypes().SelectMany(type => type.Methods).SelectMany(method => Enumerable.Repeat(
            $"{method.DeclaringType.FullName}.{method.Name}",
            Math.Max(Count(method, "DataRowAttribute"), Count(method, "TestMethodAttribute"))))];
    }

    /// <returns>Whether the line is worth showing.</returns>
    public bool Take(string line)
    {
        Match result = ResultLine().Match(line);
        if (!result.Success)
        {
            return line.StartsWith("Figure:", StringComparison.Ordinal);
        }

        // A set-up or clean-up method reports too, and counts only if it fails.
        bool isTest = _notRun.Remove(result.Groups["name"].Value);
        string outcome = result.Groups["outcome"].Value;
        Passed += isTest && outcome == "passed" ? 1 : 0;
        Skipped += isTest && outcome == "skipped" ? 1 : 0;
        Failed += outcome == "failed" ? 1 : 0;
        return outcome != "passed";
    }

    [GeneratedRegex(@"^Test (?<outcome>passed|failed|skipped),(?<name>[^,]+)\.\d+,")]
    private static partial Regex ResultLine();
}
