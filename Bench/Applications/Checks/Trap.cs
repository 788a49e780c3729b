using Microsoft.CodeAnalysis;

namespace CogFirmware.Bench.Applications;

/// <summary>Something that cannot run on a board, and where it is.</summary>
/// <param name="Text">What is wrong, and what to write instead.</param>
public sealed record Trap(string Text)
{
    /// <summary>It is null where the PDB has no line, as for a field.</summary>
    public string? File { get; init; }

    public int Line { get; init; }

    /// <summary>The type that holds it, by its name in the metadata.</summary>
    public string Type { get; init; } = "App";

    /// <summary>The field or method that holds it, if one does.</summary>
    public string? Member { get; init; }

    internal static Trap At(Location place, string text) =>
        new(text) { File = place.SourceTree?.FilePath, Line = place.GetLineSpan().StartLinePosition.Line + 1 };

    /// <summary>The compiler's form, which editors can jump to.</summary>
    public override string ToString() => UserText.Printable(File == null ? $"{Type}: {Text}" : $"{File}({Line}): {Text}");
}
