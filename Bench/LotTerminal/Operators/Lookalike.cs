using System.Text;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>How sure it is that a line was not meant as plain text.</summary>
internal enum Likeness
{
    /// <summary>A label could read so, such as "RED1" or "DEAD". Only a person who is there can say.</summary>
    Faint,

    /// <summary>It is no serial number, but it could be a note, such as "black line".</summary>
    Words,

    /// <summary>It is neither a serial number nor a note, such as "undo" or "mjaor glass".</summary>
    Command,
}

/// <summary>A line that is not a command, but looks like a mistyped one, or like a defect.</summary>
/// <param name="Likeness">How sure that is.</param>
/// <param name="Meant">The command that was probably meant, or null.</param>
/// <param name="IsDefect">Whether it describes a defect, and does not start with the class.</param>
internal sealed partial record Lookalike(Likeness Likeness, string? Meant = null, bool IsDefect = false)
{
    // Each command, and then other words that people use for it. The last row has words that no command stands for.
    private static readonly string[][] Synonyms =
    [
        ["major", "maj", "mjr"],
        ["minor", "min", "mnr"],
        ["redo", "r", "again", "repeat", "retest", "recheck", "重做", "重测", "重来", "复检", "重新"],
        ["retry", "重试"],
        ["back", "b", "undo", "oops", "previous", "撤销", "撤消", "返回", "后退", "上一步"],
        ["note", "comment", "remark", "备注"],
        ["photo", "picture", "pic", "image", "照片", "拍照", "图片"],
        ["unphoto"],
        ["serial"],
        ["condemn", "scrap", "报废"],
        ["withdraw", "remove", "撤回"],
        ["skip", "跳过"],
        ["more", "继续"],
        ["operator", "操作员", "换班"],
        ["help", "h", "menu", "帮助"],
        ["quit", "exit", "stop", "end", "finish", "bye", "退出", "结束", "停止"],
        [
            "", "ok", "okay", "yes", "no", "none", "pass", "fail", "ng", "done", "next", "start", "continue", "cancel", "status",
            "list", "report", "save", "delete", "clear", "accept", "reject", "好", "好的", "是", "是的", "否", "不", "无", "没有", "确定",
            "确认", "通过", "合格", "不合格", "不良", "失败", "完成", "取消", "状态", "下一个", "开始", "保存", "删除", "报告",
        ],
    ];

    /// <returns>Null if nothing speaks against the line as a serial number.</returns>
    public static Lookalike? Of(string line)
    {
        string narrow = TypedText.Narrow(line);
        if (!narrow.Any(char.IsLetterOrDigit))
        {
            return new Lookalike(Likeness.Command);
        }

        if (DraggedPath.IsPhoto(line))
        {
            return new Lookalike(Likeness.Command, $"photo {line}");
        }

        // Labels are printed in capitals, or are one word with a digit, or have signs that a sentence does not.
        bool hasDigit = narrow.Any(char.IsAsciiDigit);
        bool hasSmallLetters = narrow.Any(c => char.IsLetter(c) && !char.IsUpper(c));
        bool isOneWord = !narrow.Any(TypedText.Gaps.Contains) && Ascii.IsValid(narrow);
        bool mayBeLabel = !hasSmallLetters || (isOneWord && hasDigit) || narrow.Any("=<>_|\\".Contains);
        Likeness likeness = mayBeLabel ? Likeness.Faint : Likeness.Words;
        var words = new DefectWords(Class: null, line);
        Lookalike? defect = (words.Kind is not null || words.MentionsAClass) && !(isOneWord && hasDigit)
            ? new Lookalike(likeness, IsDefect: true)
            : null;
        Lookalike? command = AsCommand(line, likeness, isOneWord);
        return command?.Likeness == Likeness.Command
            ? command
            : defect ?? command ?? (hasSmallLetters && !hasDigit ? new Lookalike(Likeness.Faint) : null);
    }

    private static Lookalike? AsCommand(string line, Likeness otherwise, bool isOneWord)
    {
        string plain = TypedText.Plain(line);
        string word = FirstWord().Match(plain).Value;
        string rest = TypedText.From(line, word.Length).TrimEnd('.', '!', '?', '！', '？');
        string[]? exact = word == "" ? null : Array.Find(Synonyms, row => row.Contains(word));
        string[]? row = exact ?? Array.Find(Synonyms, row => row.Any(known => IsSlipOf(word, known)));

        // "B", "R 12", "SN-1" and "Serial 0002" are labels.
        bool isLetter = word.Length == 1 && Ascii.IsValid(word) && line != word;
        bool isPrinted = isOneWord && rest != "" && (char.IsUpper(line[0]) || !rest.All(char.IsAsciiDigit));
        if (row is null || isLetter || isPrinted || (word == "serial" && rest != ""))
        {
            return null;
        }

        string command = row[0];
        bool takesText = command is not ("back" or "skip" or "more" or "help" or "quit" or "");
        string? meant = command == "" ? null : takesText ? $"{command} {rest}".Trim() : command;
        bool isSure = command switch
        {
            _ when rest == "" => exact is not null || otherwise != Likeness.Faint,
            _ when isOneWord => false,
            "major" or "minor" => otherwise != Likeness.Faint || new DefectWords(Class: null, rest).Kind is not null,
            "photo" => DraggedPath.IsPhoto(rest),
            _ => otherwise != Likeness.Faint && UnitNumber().Match(rest) is { Success: true } number
                && (takesText || number.Length == rest.Length),
        };
        return new Lookalike(isSure ? Likeness.Command : otherwise, meant);
    }

    /// <summary>Whether a slip of the fingers makes the word out of a known one. A long word may have two.</summary>
    private static bool IsSlipOf(string word, string known) =>
        word.Length >= 3 && known.Length >= 4 && IsWithin(known.Length >= 7 ? 2 : 1, word, known);

    // A slip is a letter that is added, left out or changed, or two letters that change places.
    private static bool IsWithin(int slips, ReadOnlySpan<char> typed, ReadOnlySpan<char> known)
    {
        int same = typed.CommonPrefixLength(known);
        typed = typed[same..];
        known = known[same..];
        if (typed.IsEmpty || known.IsEmpty || slips == 0)
        {
            return typed.Length + known.Length <= slips;
        }

        bool areSwapped = typed.Length > 1 && known.Length > 1 && typed[0] == known[1] && typed[1] == known[0];
        return IsWithin(slips - 1, typed[1..], known)
            || IsWithin(slips - 1, typed, known[1..])
            || IsWithin(slips - 1, typed[1..], known[1..])
            || (areSwapped && IsWithin(slips - 1, typed[2..], known[2..]));
    }

    [GeneratedRegex(@"^([a-z]+|\p{IsCJKUnifiedIdeographs}+)")]
    private static partial Regex FirstWord();

    [GeneratedRegex(@"^#?[1-9][0-9]*(?![!-~])")]
    private static partial Regex UnitNumber();
}
