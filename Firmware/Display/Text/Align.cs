namespace CogFirmware.Display;

/// <summary>Which part of each line of text is put at x.</summary>
public enum Align
{
    /// <summary>Its first column.</summary>
    Left,

    /// <summary>Its middle.</summary>
    Center,

    /// <summary>The column after its last, so that x = Width ends the line at the edge.</summary>
    Right,
}
