using System.Text.Json.Nodes;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>A new lot file in a scratch folder.</summary>
internal sealed class TestLot : IDisposable
{
    /// <summary>The answers that pass a unit of a module with no font ROM.</summary>
    public static readonly string AllGood = new('\n', Steps.For(hasRom: false).Length);

    /// <summary>How many steps of such a module come before the contrast step.</summary>
    public static readonly int StepsBeforeContrast = Array.FindIndex(Steps.For(hasRom: false), step => step.SweepsContrast);

    /// <summary>How many come after it.</summary>
    public static readonly int StepsAfterContrast = AllGood.Length - StepsBeforeContrast - 1;

    public TestLot(int size, string panel = "COG12832TM550", params string[] more) =>
        Cog.Run(["lot", "new", Path, "--panel", panel, "--size", $"{size}", .. more]).Succeeded();

    public Cog Folder { get; } = new();

    public string Path => Folder["lot 批次.jsonl"];

    public Outcome Auto(params string[] faults)
    {
        IEnumerable<string> faultOptions = faults.SelectMany(fault => new[] { "--fault", fault });
        return Cog.Run(["lot", "run", Path, "--simulate", "--auto", .. faultOptions]);
    }

    public Outcome Type(string input) => Cog.Typing(input, "lot", "run", Path, "--simulate");

    /// <summary>Runs on I2C, where these units do not answer the first time that they are tried.</summary>
    public Outcome TypeWithSilent(string input, params int[] units)
    {
        IEnumerable<string> faults = units.SelectMany(unit => new[] { "--fault", $"{unit}:no-ack" });
        return Cog.Typing(input, ["lot", "run", Path, "--simulate", "--bus", "i2c", .. faults]);
    }

    public Outcome Status() => Cog.Run("lot", "status", Path);

    public Outcome Decide(string choice) =>
        Cog.Run("lot", "decide", Path, choice, "--by", "QA 主管", "--reason", "retested by hand");

    public Outcome Report(string extension) => Cog.Run("lot", "report", Path, "--out", Folder["report" + extension]);

    public string Read(string extension)
    {
        Outcome outcome = Report(extension);
        Assert.AreNotEqual(2, outcome.Exit, outcome.Error);
        return File.ReadAllText(Folder["report" + extension]);
    }

    public string Decision() => (string)JsonNode.Parse(Read(".json"))["decision"];

    /// <summary>These fields of each record, with a space between fields and a comma between records.</summary>
    public string Units(params string[] fields)
    {
        string Describe(JsonNode unit) => string.Join(' ', fields.Select(field => unit[field]).OfType<JsonNode>());
        JsonArray units = JsonNode.Parse(Read(".json"))["units"].AsArray();
        return string.Join(", ", units.Select(Describe));
    }

    public void Dispose() => Folder.Dispose();
}
