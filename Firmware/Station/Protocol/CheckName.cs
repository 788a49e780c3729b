namespace CogFirmware.Station;

/// <summary>The checks that a unit can fail. A result names one of these, or a step, as where it failed.</summary>
internal static class CheckName
{
    public const string FontRom = "font-rom";
    public const string DataLine = "data-line";
    public const string Ram = "ram";
    public const string Status = "status";

    /// <summary>The operator could not read the code on the glass.</summary>
    public const string Code = "code";
}
