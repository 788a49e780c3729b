using CogFirmware.Bench.Camera;
using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>What the desk finds in its inbox. Its fields say what the person was looking at.</summary>
internal abstract record Request
{
    /// <summary>The name of the lot's file.</summary>
    public string? Lot { get; init; }

    public int? Showing { get; init; }

    public int? Unit { get; init; }

    public string? Step { get; init; }

    public static string CleanName(string? name) => TypedText.Limited(Clean(name), UnitEdits.LongestName);

    // As at the terminal, control characters are dropped. Scanners send some.
    protected static string Clean(string? text) =>
        UnitEdits.CheckText(string.Concat((text ?? "").Where(c => !char.IsControl(c))).Trim());
}

/// <summary>The page's verbs. In JSON, "do" has the type's name: "by-eye" is <see cref="ByEye"/>.</summary>
internal static class Do
{
    // For the station.
    public sealed record Seen : Request;
    public sealed record Operator : WithName;
    public sealed record Camera : WithName;
    public sealed record Webcam(Dictionary<string, string>? Settings = null, WebcamLoss? Lost = null) : Request;
    public sealed record Connect : WithName;
    public sealed record Open : Request;
    public sealed record Close : Request;

    // Edits of the lot, between units.
    public sealed record Note : WithText;
    public sealed record Serial : WithText;
    public sealed record Defect : WithDefect;
    public sealed record Unphoto : Request;
    public sealed record Condemn : Request;
    public sealed record Withdraw : WithText;
    public sealed record NotResubmitted : WithText;
    public sealed record Decide(Decision? Decision = null) : WithText
    {
        public string Name { get; init => field = CleanName(value); } = "";
    }

    // Which panel is next.
    public sealed record Scan : WithPanel;
    public sealed record Another : WithPanel;
    public sealed record Same : WithPanel;
    public sealed record Redo : WithPanel;
    public sealed record Approved : WithPanel;
    public sealed record Skip : Request;
    public sealed record More : Request;

    // For a step. The camera's screens take some of them too.
    public sealed record Pass(int? Volume = null) : Request;
    public sealed record Code : WithText;
    public sealed record Fail(int? Column = null, int? Row = null) : WithDefect;
    public sealed record Damage : WithDefect;
    public sealed record Undamage : Request;
    public sealed record Confirm : Request;
    public sealed record Walk : Request;
    public sealed record Back : Request;
    public sealed record Trouble : Request;
    public sealed record Stop : Request;

    // Only under the camera.
    public sealed record ByEye : Request;
    public sealed record Learn : Request;
    public sealed record Agree : Request;
    public sealed record Overrule : Request;
    public sealed record Dismiss : Request;
    public sealed record Wipe : Request;
}

// These three have routes of their own, and are not JSON.
internal sealed record NewPhoto(string Name, (string MediaType, byte[] Bytes) File) : Request;
internal sealed record NewFrame(CameraFrame Frame) : Request;
internal sealed record Reading(Action<Lot> Read) : Request;

internal abstract record WithName : Request
{
    /// <summary>Of a person, a port or a kind of camera.</summary>
    public string Name { get; init => field = CleanName(value); } = "";
}

internal abstract record WithText : Request
{
    /// <summary>A serial number, a code, a note or a reason.</summary>
    public string Text { get; init => field = Clean(value); } = "";

    public string RequiredText() => Text == "" ? throw new Refusal("needs-text") : Text;

    public string? TextOrNull() => Text == "" ? null : Text;
}

internal abstract record WithPanel : WithText
{
    /// <summary>The fault of the simulated unit that this request starts.</summary>
    public string? Fault { get; init; }

    /// <summary>Why a panel that the lot already has is inspected again. The text is its scan.</summary>
    public string Reason { get; init => field = Clean(value); } = "";
}

internal abstract record WithDefect : WithText
{
    public Grade? Class { get; init; }

    public DefectKind? Kind { get; init; }

    public DefectKind RequiredKind() => Kind is null or DefectKind.NotStated ? throw new Refusal("needs-kind") : Kind.Value;

    public Grade RequiredClass() => Class is Grade.Major or Grade.Minor ? Class.Value : throw new Refusal("bad-request");
}
