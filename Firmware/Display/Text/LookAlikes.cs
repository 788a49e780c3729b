namespace CogFirmware.Display;

/// <summary>Characters that look the same as another. A font that lacks the first draws the second.</summary>
internal static class LookAlikes
{
    /// <summary>The character that looks the same as this one, or this one itself if there is none.</summary>
    public static int Of(int code) => code switch
    {
        // Spaces that do not break, and spaces of other widths.
        0x00A0 or (>= 0x2000 and <= 0x200A) or 0x202F or 0x205F => ' ',

        // The hyphens, the figure dash, the en dash and the minus sign.
        (>= 0x2010 and <= 0x2013) or 0x2212 => '-',

        // GB2312 has these signs only at full width.
        '¢' => '￠',
        '£' => '￡',
        '¥' => '￥',
        '¯' or '‾' => '￣',

        // Keyboards and codecs disagree on these: the wave dash, the middle dot, the long dash and the ellipsis.
        0x301C or 0x223C => 0xFF5E,
        0x30FB or 0x2022 or 0x2027 or 0x2219 or 0x22C5 => 0x00B7,
        0x2015 => 0x2014,
        0x22EF => 0x2026,

        // The masculine ordinal and the ring above, which people type for a degree sign.
        0x00BA or 0x02DA => '°',
        _ => code,
    };
}
