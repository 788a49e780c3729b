namespace CogFirmware.Station;

/// <summary>The console protocol's own constants. docs/console.md is its reference.</summary>
internal static class Protocol
{
    public const int Version = 1;
    public const int MostRomBytes = 128;

    /// <summary>The code that the glass shows has four digits.</summary>
    public const int LowestCode = 1000;
    public const int HighestCode = 9999;

    /// <summary>The "code" of a unit whose code was typed.</summary>
    public const string CodeTyped = "typed";

    /// <summary>The first character of a program's line.</summary>
    public const char TagMark = '@';

    /// <summary>The first word of a reply.</summary>
    public const string Ok = "ok";

    /// <summary>The first word of a reply to a line that was refused.</summary>
    public const string Error = "error";

    /// <summary>The "why" of a unit that the abort command ended.</summary>
    public const string AbortReason = "Stopped before the last step.";

    /// <summary>The line that tells a waiting program that its request will be read later.</summary>
    public const string Busy = "busy";
}
