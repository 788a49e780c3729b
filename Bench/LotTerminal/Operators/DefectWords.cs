using System.Text.RegularExpressions;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>A defect as an operator describes it, in English or in Chinese: "minor spot near the corner", "严重 缺划".</summary>
/// <param name="Class">The class that the text starts with, or null.</param>
/// <param name="Text">What follows the class, exactly as it was typed.</param>
internal sealed partial record DefectWords(Grade? Class, string Text)
{
    public const string KindNames = "dead open short dot spot flicker shifted glass polariser pins backlight other";

    /// <summary>A regular expression for a class in Chinese. 主要 alone is not enough, because it also means "mainly".</summary>
    public const string ChineseClass = @"(严重|嚴重|轻微|輕微)(缺陷)?|(主要|次要|致命)(缺陷|(?!\p{L}))";

    // Later in a sentence, the name of a part says where the defect is, and not what it is: "a mark near the pins".
    private const string AtTheStart = @"(?<=^(\S+ )?)";

    // The word that comes first in the text decides. Where two start at the same place, the longer one does.
    private static readonly (DefectKind Kind, Regex Words)[] Vocabulary =
    [
        Words(DefectKind.Dead, "dead|blank|no (picture|display|image)", "不显|无显示?|没有?显示|无画面|黑屏|白屏"),
        Words(DefectKind.Open, "open|missing|(dead|broken) (lines?|rows|columns)", "缺[划画行列线]|断[线路]|开路"),
        Words(DefectKind.Short, "short(s|ed)?", "短路|多[划画]|连[线划]"),
        Words(DefectKind.Dot, "((dead|missing) )?(dot|pixel)s?|stuck", "[坏亮暗死缺]点"),
        Words(DefectKind.Spot, "(spot|stain|smudge|blob|speck)s?|(patch|blemish|blotch)(es)?|uneven|mura",
            "[黑白污斑]点|[色黑]?斑|不均"),
        Words(DefectKind.Flicker, "(flicker|blink)(s|ing)?|flashing", "闪[烁屏]"),
        Words(DefectKind.Shifted, "shift(ed)?|mirror(ed)?|flipped|upside down", "偏移|错位|镜像|颠倒"),
        Words(DefectKind.Crosstalk, "crosstalk|shadows?|ghost(s|ing)?", "串扰|[鬼重拖]影"),
        Words(DefectKind.Contrast, "contrast|faint|pale|faded", "对比度|显示?淡"),
        Words(DefectKind.Glass, $"{AtTheStart}glass|crack(s|ed)?|chipped|shattered|leak(s|ing)?",
            "^玻璃(?!.*[划刮])|[破碎]?裂|破损|崩[边角]|漏液"),
        Words(DefectKind.Polariser, $"{AtTheStart}polari[sz]er|scratch(es|ed)?|bubbles?|scuff(s|ed)?", "^偏光片|[划刮][痕伤花]|气泡"),
        Words(DefectKind.Pins, $"{AtTheStart}(pins?|cable|fpc|flex|connector)|bent|corroded", "^([引管针]脚|排线)|弯脚|断针"),
        Words(DefectKind.Backlight, $"{AtTheStart}((dead|missing|uneven) )?back ?light", "背光"),
        Words(DefectKind.Other, "^other", "^其[他它]"),
    ];

    /// <summary>The kind that the words name, or null.</summary>
    public DefectKind? Kind => Vocabulary
        .Select(entry => (entry.Kind, Found: entry.Words.Match(TypedText.Plain(Text))))
        .Where(entry => entry.Found.Success)
        .OrderBy(entry => entry.Found.Index)
        .ThenByDescending(entry => entry.Found.Length)
        .Select(entry => (DefectKind?)entry.Kind)
        .FirstOrDefault();

    /// <summary>Whether the text starts with the kind's own name, and not with an everyday word for it.</summary>
    public bool StartsWithKindName => NameAtTheStart().IsMatch(TypedText.Plain(Text));

    /// <summary>Whether a class stands anywhere in the text.</summary>
    public bool MentionsAClass => AnyClass().IsMatch(TypedText.Plain(Text));

    /// <summary>The operator's own words, without the kind's name; null if there are none.</summary>
    public string? Detail =>
        TypedText.From(Text, NameAtTheStart().Match(TypedText.Plain(Text)).Length) is { Length: > 0 } rest ? rest : null;

    /// <summary>The column or row that the words name, or null. It may be beyond the glass.</summary>
    public GlassLine? Line => LineWords().Match(TypedText.Plain(Text)) is { Success: true } found
        ? new GlassLine(found.Groups["column"].Success, int.Parse(found.Groups["number"].Value, provider: null))
        : null;

    /// <summary>As <see cref="Detail"/>, but null if that only names the <see cref="Line"/>.</summary>
    public string? DetailBesideTheLine =>
        LineWords().Match(TypedText.Plain(Detail ?? "")).Length == Detail?.Length ? null : Detail;

    public static DefectWords Read(string typed)
    {
        Match found = ClassAtTheStart().Match(TypedText.Plain(typed));
        return new DefectWords(found.Success ? ClassOf(found.Value) : null, TypedText.From(typed, found.Length));
    }

    /// <param name="word">A word that is known to be a class.</param>
    public static Grade ClassOf(string word) => word is "minor" or ['轻' or '輕' or '次', ..] ? Grade.Minor : Grade.Major;

    private static (DefectKind, Regex) Words(DefectKind kind, string english, string chinese) =>
        (kind, new Regex($"(?<![a-z0-9])({english})(?![a-z0-9])|{chinese}"));

    [GeneratedRegex($"^((major|minor)(?![a-z0-9_/-])|{ChineseClass})")]
    private static partial Regex ClassAtTheStart();

    [GeneratedRegex($"(?<![a-z])(major|minor|critical|serious|severe)(?![a-z0-9])|{ChineseClass}")]
    private static partial Regex AnyClass();

    [GeneratedRegex("^(dead|open|missing|short|dot|spot|flicker|shifted|crosstalk|contrast|glass|polari[sz]er|pins?|backlight"
        + $"|other)(?! (dot|pixel|line|backlight))(?=[{TypedText.Gaps}]|$)")]
    private static partial Regex NameAtTheStart();

    [GeneratedRegex("(?<![a-z])((?<column>col(umn)?|列)|row|行)[ =]*(?<number>[0-9]{1,9})|第(?<number>[0-9]{1,9})((?<column>列)|行)")]
    private static partial Regex LineWords();
}
