using System;

namespace CogFirmware.Display;

internal static class LineBreaker
{
    private const int FirstIdeographic = 0x2E80;
    private const int IdeographicSpace = 0x3000;

    // The units that are written as one square character, such as ㎏ and ㎡.
    private const int FirstSquareUnit = 0x3380;
    private const int LastSquareUnit = 0x33DF;

    // Chinese typesetting never starts a line with a closing mark or a unit, and never ends a line with an opening mark or
    // a currency sign, also where a space stands beside it. The no-break space is in both lists, and the ohm has two codes.
    private const string Closers = "，。、；：？！．）］｝》〉」』】〕〗”’,.;:?!)]}％%‰‱℃℉°′″\u03A9\u2126￠¢»…·・～〜々\u00A0";
    private const string Openers = "（［｛《〈「『【〔〖“‘([{«￥¥＄$￡£\u00A0";

    public static string Wrap(Font font, string text, int width)
    {
        Require.NotNull(nameof(text), text);
        Require.InRange("The width", width, 1, int.MaxValue);
        char[] chars = text.ToCharArray();
        var wrapped = new char[2 * chars.Length];
        int length = 0;
        for (int start = 0; start < chars.Length;)
        {
            int end = EndOfLine(font, chars, start, width);
            int next = SkipBlanks(chars, end);
            Array.Copy(chars, start, wrapped, length, end - start);
            length += end - start;
            if (next < chars.Length && chars[next] == '\n')
            {
                wrapped[length++] = chars[next++];
            }
            else if (next < chars.Length && SkipBlanks(chars, start) < next)
            {
                // An indent that leaves no room for the first word is dropped, and does not become a line of its own.
                wrapped[length++] = '\n';
            }

            start = next;
        }

        return new string(wrapped, 0, length);
    }

    // The index after the last character that stays on the line. Blanks at a break do not stay.
    private static int EndOfLine(Font font, char[] text, int start, int width)
    {
        // Places to break, or -1: the last good one, and the last gap. A gap is a run of blanks.
        int goodBreak = -1;
        int lastGap = -1;
        bool isInGap = false;

        // The last char that is not blank, or -1.
        int before = -1;
        int used = 0;
        int index = start;
        while (index < text.Length && text[index] != '\n')
        {
            int here = index;
            int code = CodePoints.Next(text, ref index);
            int advance = font.Advance(code);
            if (advance == 0)
            {
                continue;
            }

            if (IsBlank(code))
            {
                lastGap = isInGap ? lastGap : here;
                isInGap = true;
                used += advance;
                continue;
            }

            bool isBetweenWords = isInGap || before >= FirstIdeographic || code >= FirstIdeographic;
            if (used > 0 && isBetweenWords && (before < 0 || !BelongTogether(text, before, here)))
            {
                goodBreak = isInGap ? lastGap : here;
            }

            if (used > 0 && advance > width - used)
            {
                // Where a word and its mark are too wide for any line, it is better to part them than to cut the word.
                int best = goodBreak >= 0 ? goodBreak : lastGap;
                return best >= 0 ? best : here;
            }

            isInGap = false;
            before = text[here];
            used += advance;
        }

        return isInGap && used > width ? lastGap : index;
    }

    private static bool BelongTogether(char[] text, int before, int index)
    {
        char after = text[index];

        // In ".5" or ".NET", the dot starts a word.
        bool startsWord = after == '.' && text[index - 1] == ' ' && index + 1 < text.Length && IsLetterOrDigit(text[index + 1]);
        bool closes = Closers.IndexOf(after) >= 0 || (after >= FirstSquareUnit && after <= LastSquareUnit);
        return (closes && !startsWord) || Openers.IndexOf((char)before) >= 0;
    }

    private static bool IsLetterOrDigit(char unit) => unit is (>= '0' and <= '9') or (>= 'A' and <= 'Z') or (>= 'a' and <= 'z');

    private static bool IsBlank(int code) => code == ' ' || code == IdeographicSpace;

    private static int SkipBlanks(char[] text, int index)
    {
        for (int next = index; index < text.Length; index = next)
        {
            int code = CodePoints.Next(text, ref next);
            if (!IsBlank(code) && code != CodePoints.Invisible)
            {
                break;
            }
        }

        return index;
    }
}
