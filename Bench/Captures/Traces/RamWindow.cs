namespace CogFirmware.Bench.Captures;

/// <summary>A rectangle of RAM, in column addresses and pages.</summary>
internal sealed record RamWindow(int Column, int Width, int Page, int Pages)
{
    /// <summary>The rows of RAM that the start line scrolls through.</summary>
    public const int RamLines = 64;

    /// <summary>The column after its last.</summary>
    public int End => Column + Width;

    /// <summary>Its rows. The icon page, which is the ninth, has only one.</summary>
    public int Height => Math.Min(8 * (Page + Pages), RamLines + 1) - (8 * Page);

    /// <summary>The start line that shows the same if the picture is written from page 0 on, as our driver writes it.</summary>
    public int StartLineFromPage0(int startLine) => (startLine - (8 * Page) + RamLines) % RamLines;
}
