namespace CogFirmware.Shared;

/// <summary>The words that frame a request and its reply, whatever program answers on the console.</summary>
internal static class Framing
{
    /// <summary>The first character of a program's line.</summary>
    public const char TagMark = '@';

    /// <summary>The first word of a reply.</summary>
    public const string Ok = "ok";

    /// <summary>The first word of a reply to a line that was refused.</summary>
    public const string Error = "error";

    /// <summary>The line that tells a waiting program that its request will be read later.</summary>
    public const string Busy = "busy";
}
