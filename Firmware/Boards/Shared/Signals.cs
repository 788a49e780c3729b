using CogFirmware.Display;

namespace CogFirmware.Boards;

/// <summary>What each signal is called, and what it asks of a pin.</summary>
internal static class Signals
{
    private const string Names = "RES A0 CS SCK MOSI MISO ROM-CS SCL SDA WR RD D0 D1 D2 D3 D4 D5 D6 D7 KEY BACKLIGHT TX RX";

    public static string NameOf(Signal signal) => Names.Split(' ')[(int)signal];

    /// <summary>Whether the board only listens to the signal, and never drives it.</summary>
    public static bool IsInput(Signal signal) => signal == Signal.Miso || signal == Signal.Key || signal == Signal.Rx;

    public static bool IsOptional(Signal signal, BusKind bus) =>
        signal == Signal.Res || signal == Signal.RomCs || signal == Signal.Backlight
        || (signal == Signal.Cs && Pinout.IsParallel(bus));
}
