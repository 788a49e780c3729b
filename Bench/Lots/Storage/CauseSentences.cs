using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Lots;

/// <summary>The fixed sentences in which a board gives causes. Lot files of versions 1 and 2 hold them too.</summary>
internal static class CauseSentences
{
    private static readonly Lazy<(CauseCode Code, Regex Pattern)[]> Patterns =
        new(() => [.. Enum.GetValues<CauseCode>().Skip(1).Select(code => (code, PatternOf(Sentence(code))))]);

    public static Cause[] Read(string text)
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

    private static string Sentence(CauseCode code) => code switch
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
        CauseCode.NotUnderstood => "An answer was not understood.",
        _ => "{0}",
    };

    private static Regex PatternOf(string sentence) =>
        new($"^{string.Join("([^.]{1,80})", Regex.Split(sentence, @"\{\d\}").Select(Regex.Escape))}(?: |$)");
}
