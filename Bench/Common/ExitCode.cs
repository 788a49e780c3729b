namespace CogFirmware.Bench;

public static class ExitCode
{
    public const int Fine = 0;

    /// <summary>The command ran, and found a broken datasheet rule or a lot that is rejected or on hold.</summary>
    public const int Fault = 1;
    public const int BadInput = 2;

    /// <summary>cog met a fault in its own code.</summary>
    public const int OwnFault = 3;
}
