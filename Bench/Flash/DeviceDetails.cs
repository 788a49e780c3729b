using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Flash;

/// <summary>What a board's nanoFramework firmware says of itself.</summary>
internal sealed partial record DeviceDetails(
    string Target, string Platform, string Version, IReadOnlyList<NativeAssembly> Natives)
{
    /// <summary>Whether it was nanoBooter that answered, which runs when the rest of the firmware does not.</summary>
    public bool IsBootLoader => Natives.Count == 0;

    /// <summary>Reads nanoff --devicedetails. Null means that the answer is not whole.</summary>
    public static DeviceDetails? Parse(string output)
    {
        string Field(string name) => Regex.Match(output, $@"(?m)^\s*{name}:[ \t]*(\S+)").Groups[1].Value;
        IEnumerable<NativeAssembly> natives = NativeLine().Matches(output).Select(line =>
            new NativeAssembly(
                line.Groups["name"].Value,
                line.Groups["version"].Value,
                Convert.ToUInt32(line.Groups["checksum"].Value, 16)));
        var details = new DeviceDetails(Field("Target"), Field("Platform"), Field("CLR Version"), [.. natives]);

        // Only nanoBooter's answer has a line for the nanoCLR.
        return details.Target != "" && Field(details.IsBootLoader ? "nanoCLR" : "CLR Version") != "" ? details : null;
    }

    /// <summary>A line for each native assembly that is missing or differs.</summary>
    public IEnumerable<string> Mismatches(IEnumerable<NativeAssembly> needs) => needs.Except(Natives).Select(need =>
        $"  {need.Name}: the image needs {need}; "
        + $"the board has {Natives.FirstOrDefault(own => own.Name == need.Name)?.ToString() ?? "none"}");

    [GeneratedRegex(@"(?m)^\s+(?<name>\S+) v(?<version>[\d.]+), checksum 0x(?<checksum>[0-9A-Fa-f]{8})")]
    private static partial Regex NativeLine();
}
