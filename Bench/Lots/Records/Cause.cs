using System.Globalization;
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
}

/// <summary>Why a unit ended in an error, or failed a check. A lot file stores the code, for any language to say.</summary>
/// <param name="Code">What happened.</param>
/// <param name="Values">What fills the gaps of its sentence, such as an address.</param>
internal sealed record Cause(CauseCode Code, string[]? Values = null)
{
    private static readonly Lazy<(CauseCode Code, Regex Pattern)[]> Patterns =
        new(() => [.. Enum.GetValues<CauseCode>().Skip(1).Select(code => (code, PatternOf(English(code))))]);

    /// <summary>Its word in a lot file, as in "no-acknowledge".</summary>
    public static string NameOf(CauseCode code) => Regex.Replace($"{code}", "(?<=.)[A-Z]", "-$0").ToLowerInvariant();

    /// <summary>Gives codes to the sentences of the console protocol, which lot files of versions 1 and 2 also hold.</summary>
    public static Cause[] In(string text)
    {
        List<Cause> causes = [];
        while (text != "")
        {
            (CauseCode code, Match found) = Patterns.Value
                .Select(known => (known.Code, Match: known.Pattern.Match(text)))
                .FirstOrDefault(tried => tried.Match.Success, (Code: CauseCode.Other, Match: Match.Empty));
            string[] values = found.Success ? [.. found.Groups.Values.Skip(1).Select(group => group.Value)] : [text];
            causes.Add(new Cause(code, values.Length == 0 ? null : values));
            text = found.Success ? text[found.Length..] : "";
        }

        return [.. causes];
    }

    public string Describe() => Fill(English(Code));

    /// <summary>Puts the values into a sentence, in the places {0} to {3}.</summary>
    public string Fill(string sentence) =>
        string.Format(CultureInfo.InvariantCulture, sentence, [.. Values ?? [], "", "", "", ""]);

    private static string English(CauseCode code) => code switch
    {
        CauseCode.Stopped => Station.Protocol.AbortReason,
        CauseCode.FixtureTrouble => "The operator reported trouble with the fixture.",
        CauseCode.BoardReset => "The board was reset.",
        CauseCode.LinkLost => "The link to the board was lost.",
        CauseCode.NoAcknowledge => "I2C address {0}: no acknowledge. Check SDA, SCL and RES.",
        CauseCode.I2cTimeout => "I2C address {0}: timed out, as if SCL were held low. Check SDA, SCL and RES.",
        CauseCode.I2cUnfinished => "I2C address {0}: the transfer did not finish. Check SDA, SCL and RES.",
        CauseCode.ParallelSilent => "Nothing answers on the parallel bus. Check CS, A0, WR, RD and RES.",
        CauseCode.StuckLow => "D{0} stuck low.",
        CauseCode.StuckHigh => "D{0} stuck high.",
        CauseCode.BadRam => "RAM page {0} column {1} gave {2} for {3}.",
        CauseCode.BadStatus => "The status does not follow display on and off.",
        CauseCode.NoFontRom => "No font ROM answers.",
        CauseCode.RomNotWired => "The font ROM is not wired. Wire it, or set font-rom=no.",
        CauseCode.CannotOpen => "Cannot open {0}. Is it in use, or not on this board?",
        CauseCode.TransferFailed => "A transfer failed on {0}.",
        CauseCode.OutOfMemory => Boards.Problem.OutOfMemory,
        _ => "{0}",
    };

    private static Regex PatternOf(string sentence) =>
        new($"^{string.Join("([^.]{1,80})", Regex.Split(sentence, @"\{\d\}").Select(Regex.Escape))}(?: |$)");
}
