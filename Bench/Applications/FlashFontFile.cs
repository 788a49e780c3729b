using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Applications;

/// <summary>The C# file of a font that stays in flash, as "cog font" writes it. It names a file of dots beside it.</summary>
public sealed partial record FlashFontFile(SourceFile Source, string DotsPath)
{
    /// <summary>The font in this file, or null for any other code.</summary>
    public static FlashFontFile? In(SourceFile source)
    {
        Match dots = DotsFile().Match(source.Text);
        return dots.Success && source.Text.Contains("// Made by cog font", StringComparison.Ordinal)
            ? new FlashFontFile(source, Path.Combine(Path.GetDirectoryName(source.Name) ?? "", dots.Groups[1].Value))
            : null;
    }

    /// <summary>The class without the part that reads its dots. This compiles with no package.</summary>
    internal string Outline() => Reader().Replace(Source.Text, "");

    [GeneratedRegex("""const string DotsFile = "(\w+\.resources)";""")]
    private static partial Regex DotsFile();

    [GeneratedRegex("#if NANOFRAMEWORK_1_0.*#endif", RegexOptions.Singleline)]
    private static partial Regex Reader();
}
