namespace CogFirmware.Tests;

/// <summary>
/// A fixture with the driver's real SPI bus and ROM reader and nothing behind them, so that the heap holds only the
/// firmware.
/// </summary>
internal sealed class IdleFixture : Fixture
{
    private readonly VirtualClock _time = new();
    private FontRom _rom;

    public IdleFixture()
    {
        Clock = new VirtualSleep(_time);
        Link = new SimulatedUart(_time);
    }

    public bool KeyIsHeld { get; set; }

    public int Reports { get; private set; }

    public override Clock Clock { get; }

    public override long Milliseconds => _time.Microseconds / 1000;

    public override bool KeyIsDown => KeyIsHeld;

    public override FontRom Rom => _rom ??= new FontRom(new Port(), fastRead: false);

    public override BusKind Bus => BusKind.Spi;

    public override int ClockHz => 4_000_000;

    public override DisplayBus OpenBus() => new SpiDisplayBus(new Port(), new Wire(high => { }), new Wire(high => { }));

    public override void Report(string problem) => Reports++;

    public SimulatedUart Link { get; }

    protected override SerialLink OpenUart() => Link;

    public void Type(StationLoop station, string line)
    {
        Link.Send(line + "\r");
        for (int step = 0; step < 4; step++)
        {
            station.Step();
            _time.Advance(1_100_000);
        }

        Check.Has("\nok ", Link.TakeOutput());
    }

    public void Tap(StationLoop station)
    {
        for (int step = 0; step < 4; step++)
        {
            KeyIsHeld = step < 2;
            station.Watch();
            station.Step();
            _time.Advance(30_000);
        }
    }

    private sealed class Port : SpiPort
    {
        public override int ClockHz => 4_000_000;

        // Every byte at an address that is a multiple of 32 is 8, so that a ROM seems to be there.
        public override void Exchange(byte[] send, int offset, byte[] receive, int count) =>
            receive[4] = (byte)(count > 4 && (send[3] & 31) == 0 ? 8 : 0);
    }
}
