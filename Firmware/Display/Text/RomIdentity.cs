namespace CogFirmware.Display;

/// <summary>What answers on the font ROM's chip select.</summary>
public enum RomIdentity
{
    /// <summary>Nothing: the bytes are all 00, all FF, or differ from one read to the next.</summary>
    Absent,

    /// <summary>A ROM whose letters differ from the published ones. Chip revisions do differ, so it is used as it is.</summary>
    Unfamiliar,

    /// <summary>A ROM with the published 8x16 "A".</summary>
    Known,
}
