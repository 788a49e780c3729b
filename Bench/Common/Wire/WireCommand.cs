namespace CogFirmware.Bench;

/// <summary>
/// The commands of nanoFramework's wire protocol that cog uses. nf-interpreter's Debugger.cpp carries them out.
/// </summary>
public enum WireCommand
{
    /// <summary>The board sends one too, unasked, when it starts.</summary>
    Ping = 0x0_0000,

    /// <summary>From the board: a piece of its debug output.</summary>
    Message = 0x0_0001,
    WriteMemory = 0x0_0003,
    CheckMemory = 0x0_0004,
    EraseMemory = 0x0_0005,
    Reboot = 0x0_0007,
    FlashSectorMap = 0x0_000C,
    TargetInfo = 0x0_0020,
    ChangeConditions = 0x2_0001,
    QueryCapabilities = 0x2_0008,
    GetField = 0x2_0032,
    SetBlock = 0x2_0036,
    ListAssemblies = 0x2_0040,
    ResolveAssembly = 0x2_0050,
    ResolveField = 0x2_0052,
}
