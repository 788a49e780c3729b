namespace CogFirmware.Bench.Captures;

/// <summary>A datasheet rule that bus traffic broke.</summary>
/// <param name="Place">Where: a line of a trace, or a time in a capture.</param>
/// <param name="Rule">The rule's name.</param>
/// <param name="Detail">What happened.</param>
/// <param name="Excuse">Why it is only a warning, or null for a fault.</param>
internal sealed record Finding(string Place, string Rule, string Detail, string? Excuse)
{
    public bool IsFault => Excuse is null;

    public override string ToString() => $"{Place}: {Rule}: {Detail}" + (IsFault ? "" : $". {Excuse}");
}
