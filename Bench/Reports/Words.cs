using System.Text.Json;
using System.Text.RegularExpressions;
using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>
/// One language of words.json, which has every text of the page and the reports: in English, and then in Chinese.
/// </summary>
/// <remarks>This file looks texts up. The other parts put them together, to say what a lot holds.</remarks>
internal sealed partial record Words
{
    private static readonly Dictionary<string, string[]> Table =
        JsonSerializer.Deserialize<Dictionary<string, string[]>>(Json())!;

    private readonly int _column;

    private Words(int column) => _column = column;

    public static Words English { get; } = new(0);

    public static Words Chinese { get; } = new(1);

    /// <summary>Whether the reader works at the page, and so must not be told what to type in a terminal.</summary>
    public bool IsForPage { get; init; }

    /// <summary>A text, with the values in its places {0}, {1} and so on.</summary>
    public string this[string key, params object?[] values] => values.Length == 0 && !Table[key][_column].Contains('{')
        ? Table[key][_column]
        : Place().Replace(Table[key][_column], place => $"{values.ElementAtOrDefault(place.ValueSpan[1] - '0')}");

    public static byte[] Json()
    {
        using Stream file = typeof(Words).Assembly.GetManifestResourceStream("words.json")!;
        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>Several short texts that share a key, with "|" between them.</summary>
    public string[] List(string key) => this[key].Split('|');

    /// <summary>Lists the parts that are not empty.</summary>
    public string Join(params IEnumerable<string?> parts) =>
        string.Join(this["mark.semicolon"], parts.Where(part => !string.IsNullOrEmpty(part)));

    /// <summary>Puts the parts that are not empty one after another, each with a full stop.</summary>
    public string Sentences(params IEnumerable<string?> parts) => string.Join(
        this["mark.after-sentence"],
        parts
            .Where(part => !string.IsNullOrEmpty(part))
            .Select(part => ".?!。？！".Contains(part![^1]) ? part : part + this["mark.stop"]));

    /// <summary>As in "Note: scratched"; null if there is no text.</summary>
    public string? Labelled(string label, string? text) => text is null ? null : label + this["mark.colon"] + text;

    public string Decision(Decision decision) => this["report.decision." + decision.Name()];

    public string Class(Grade? grade) => this["report.class." + (grade?.Name() ?? "none")];

    public string Kind(DefectKind kind) => this["kind." + kind.Name()];

    public string Inspection(LotPlan plan) => this["report.inspection." + plan.InspectionName()];

    /// <summary>A step or a check. One that this cog does not know keeps the name that its lot file gives.</summary>
    public string Step(string name) => TextOr("step-name." + name, name);

    /// <summary>What to look for in a step. The English is the firmware's own.</summary>
    public string Caption(Step step) => this["caption." + step.Name, step.Caption];

    public string Line(string line) => line.Split('-') is [GlassLine.Column or GlassLine.Row, string number] parts
        ? this["report.line." + parts[0], number]
        : line;

    public string Cause(Cause cause) => cause.Code == CauseCode.Other
        ? cause.Values?.FirstOrDefault() ?? ""
        : this["cause." + Lots.Cause.NameOf(cause.Code), cause.Values ?? []];

    private string TextOr(string key, string otherwise) => Table.ContainsKey(key) ? this[key] : otherwise;

    [GeneratedRegex(@"\{\d\}")]
    private static partial Regex Place();
}
