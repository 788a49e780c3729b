namespace CogFirmware.Display;

/// <summary>The LCD bias. The fraction depends on the duty that the module is strapped for.</summary>
public enum Bias
{
    /// <summary>Command 0xA2: 1/9 on a 64-row glass, 1/6 on a 32-row one.</summary>
    Low = 0,

    /// <summary>Command 0xA3: 1/7 on a 64-row glass, 1/5 on a 32-row one.</summary>
    High = 1,
}
