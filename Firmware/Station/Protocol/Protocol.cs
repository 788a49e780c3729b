namespace CogFirmware.Station;

/// <summary>The console protocol's own constants. docs/console.md is its reference.</summary>
internal static class Protocol
{
    public const int Version = 1;
    public const int MostRomBytes = 128;

    /// <summary>What "info" says that this firmware can do: the commands that not every firmware has, and "usb".</summary>
    public const string Abilities = "back,challenge,code,picture,usb";

    /// <summary>The code that the glass shows has four digits.</summary>
    public const int LowestCode = 1000;
    public const int HighestCode = 9999;

    /// <summary>The "code" of a unit whose code was typed.</summary>
    public const string CodeTyped = "typed";

    /// <summary>The "why" of a unit that the abort command ended.</summary>
    public const string AbortReason = "Stopped before the last step.";
}
