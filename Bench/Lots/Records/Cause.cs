using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Lots;

internal enum CauseCode
{
    /// <summary>A text that has no code of its own. It is the only value.</summary>
    Other,
    Stopped,
    FixtureTrouble,
    BoardReset,
    LinkLost,
    NoAcknowledge,
    I2cTimeout,
    I2cUnfinished,
    ParallelSilent,
    StuckLow,
    StuckHigh,
    BadRam,
    BadStatus,
    NoFontRom,
    RomNotWired,
    CannotOpen,
    TransferFailed,
    OutOfMemory,

    /// <summary>An answer to a step could not be read, and nobody could be asked again.</summary>
    NotUnderstood,
}

/// <summary>Why a unit ended in an error, or failed a check. A lot file stores the code, for any language to say.</summary>
/// <param name="Code">What happened.</param>
/// <param name="Values">What fills the gaps of its sentence, such as an address.</param>
internal sealed record Cause(CauseCode Code, string[]? Values = null)
{
    /// <summary>Its word in a lot file, as in "no-acknowledge".</summary>
    public static string NameOf(CauseCode code) => Regex.Replace($"{code}", "(?<=.)[A-Z]", "-$0").ToLowerInvariant();
}
