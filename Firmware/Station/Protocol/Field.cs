namespace CogFirmware.Station;

/// <summary>The keys of the "key=value" fields in commands and replies.</summary>
internal static class Field
{
    // A status.
    public const string State = "state";
    public const string Screen = "screen";
    public const string Pattern = "pattern";
    public const string Step = "step";
    public const string Volume = "volume";
    public const string Passed = "passed";
    public const string Failed = "failed";
    public const string Errors = "errors";
    public const string Held = "held";
    public const string Token = "token";

    // A result.
    public const string Sequence = "seq";
    public const string Verdict = "verdict";
    public const string Class = "class";
    public const string FailedOn = "on";
    public const string Line = "line";
    public const string Link = "link";
    public const string Rom = "rom";
    public const string RomSum = "romsum";
    public const string Steps = "steps";
    public const string Code = "code";
    public const string Why = "why";

    // The command "picture".
    public const string Seed = "seed";
    public const string Even = "even";
    public const string Odd = "odd";
    public const string X = "x";
    public const string Y = "y";

    // The replies to "info" and to a read of the font ROM.
    public const string Firmware = "firmware";
    public const string Protocol = "protocol";
    public const string Bus = "bus";
    public const string Clock = "clock";
    public const string ClockIs = "clock-is";
    public const string Address = "address";
    public const string Panel = "panel";
    public const string Can = "can";
    public const string Keys = "keys";
    public const string Controllers = "controllers";
    public const string Data = "data";

    /// <summary>" key=value", or nothing where there is no value.</summary>
    public static string Write(string key, string? value) => value == null ? "" : " " + key + "=" + value;

    public static string WriteNumber(string key, int value) => " " + key + "=" + value;
}
