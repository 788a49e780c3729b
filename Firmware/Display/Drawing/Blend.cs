namespace CogFirmware.Display;

/// <summary>How text or a bitmap is combined with what is under it.</summary>
public enum Blend
{
    /// <summary>Dark on a light cell.</summary>
    Opaque,

    /// <summary>Light on a dark cell.</summary>
    Inverted,

    /// <summary>Its dots are made dark; the rest is left alone.</summary>
    Transparent,

    /// <summary>Its dots are made light; the rest is left alone.</summary>
    Erase,

    /// <summary>Its dots exchange dark and light; the rest is left alone.</summary>
    Xor,
}
