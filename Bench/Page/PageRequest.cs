using System.Text.Json.Serialization;
using CogFirmware.Bench.Camera;
using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>One thing that a person does on the page.</summary>
/// <param name="Do">What is to be done, such as "pass".</param>
/// <param name="Lot">The name of the lot's file.</param>
/// <param name="Showing">The number of the screen that the person saw. Each number takes one answer.</param>
/// <param name="Unit">The unit that it is about.</param>
/// <param name="Step">The step that it answers.</param>
internal sealed record PageRequest(string Do, string? Lot = null, int? Showing = null, int? Unit = null, string? Step = null)
{
    /// <summary>A serial number, a code, a note or a reason.</summary>
    public string Text { get; init => field = Clean(value); } = "";

    /// <summary>The name of a person, a port, a photograph or a kind of camera.</summary>
    public string Name { get; init => field = TypedText.Limited(Clean(value), UnitEdits.LongestName); } = "";

    public Grade? Class { get; init; }

    public DefectKind? Kind { get; init; }

    public int? Column { get; init; }

    public int? Row { get; init; }

    public int? Volume { get; init; }

    public Decision? Decision { get; init; }

    /// <summary>The fault of the simulated unit that this request starts.</summary>
    public string? Fault { get; init; }

    [JsonIgnore]
    public (string MediaType, byte[] Bytes)? Photo { get; init; }

    [JsonIgnore]
    public CameraFrame? Frame { get; init; }

    public Grade RequiredClass() => Class is Grade.Major or Grade.Minor ? Class.Value : throw new Refusal("bad-request");

    public string RequiredText() => Text == "" ? throw new Refusal("needs-text") : Text;

    public string? TextOrNull() => Text == "" ? null : Text;

    // As at the terminal, control characters are dropped. Scanners send some.
    private static string Clean(string? text) =>
        UnitEdits.CheckText(string.Concat((text ?? "").Where(c => !char.IsControl(c))).Trim());
}
