using CogFirmware.Display;

namespace CogFirmware.Benchmarks;

/// <summary>A display and a font ROM whose transfers do nothing, so that only the driver is timed.</summary>
internal static class IdleDevices
{
    public static CogDisplay Display(BusKind bus)
    {
        var display = new CogDisplay(Panel.Hj12864Cog7, new IdleBus(bus));
        display.PowerUp();
        return display;
    }

    public static FontRom Rom() => new(new IdlePort(), fastRead: false);

    private sealed class IdleBus(BusKind kind) : DisplayBus
    {
        public override BusKind Kind => kind;

        public override void SetReset(bool high)
        {
        }

        public override void WriteCommands(byte[] buffer, int offset, int count)
        {
        }

        public override void WriteData(byte[] buffer, int offset, int count)
        {
        }
    }

    private sealed class IdlePort : SpiPort
    {
        public override int ClockHz => 4_000_000;

        public override void Exchange(byte[] send, int offset, byte[] receive, int count)
        {
        }
    }
}
