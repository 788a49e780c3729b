namespace CogFirmware.Bench;

public static class CogVersion
{
    public static string Text { get; } = typeof(CogVersion).Assembly.GetName().Version!.ToString(3);
}
