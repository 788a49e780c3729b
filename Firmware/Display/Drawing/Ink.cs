namespace CogFirmware.Display;

/// <summary>What a shape does to the dots that it covers.</summary>
public enum Ink
{
    /// <summary>Makes them dark.</summary>
    Set,

    /// <summary>Makes them light.</summary>
    Clear,

    /// <summary>Exchanges dark and light.</summary>
    Invert,
}
