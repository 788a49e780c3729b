namespace CogFirmware.Tests;

/// <summary>A simulated fixture that holds a module, with the shortcuts and checks that tests use.</summary>
internal sealed class TestFixture : Fixture
{
    public TestFixture(string module, BusKind bus = BusKind.Spi)
        : this(ModuleSpec.Named(module), Panel.Find(module), bus)
    {
    }

    public TestFixture(ModuleSpec spec, Panel panel, BusKind bus = BusKind.Spi)
    {
        Wires = new SimulatedWires(spec, bus);
        Link = new SimulatedUart(Time);
        Panel = panel;
        Module.Rom.Contents = Module.Spec.HasRom ? NumberedRom.At : null;
    }

    public Panel Panel { get; }

    public SimulatedWires Wires { get; }

    public SimulatedUart Link { get; }

    public TestMailbox Mailbox { get; } = new();

    public override UsbLink Usb => Mailbox;

    public SimulatedModule Module => Wires.Module;

    public VirtualClock Time => Wires.Time;

    public bool KeyIsHeld { get; set; }

    public bool RomIsWired { get; set; } = true;

    public bool BacklightIsOn { get; private set; }

    public string Reports { get; private set; } = "";

    /// <summary>While it is set, the calls that need heap on a board throw as they would there.</summary>
    public bool IsOutOfMemory { get; set; }

    public int Collections { get; private set; }

    public override bool KeyIsDown => IsOutOfMemory ? throw NoMemory() : KeyIsHeld;

    public override long Milliseconds => IsOutOfMemory ? throw NoMemory() : Time.Microseconds / 1000;

    public override Clock Clock => Wires.Clock;

    public override BusKind Bus => Wires.Bus;

    public override int ClockHz => Bus == BusKind.Spi ? Wires.SpiHz : 0;

    public override FontRom Rom => RomIsWired ? Wires.Rom : null;

    public override DisplayBus OpenBus() => Wires.OpenBus(I2cAddress);

    public override void SetBacklight(bool on) => BacklightIsOn = on;

    public override void Report(string problem) => Reports += IsOutOfMemory ? throw NoMemory() : problem + "\n";

    public override void CollectGarbage() => Collections++;

    public CogDisplay NewDisplay() => new(Panel, OpenBus(), Clock);

    public CogDisplay PoweredDisplay()
    {
        CogDisplay display = NewDisplay();
        display.PowerUp();
        return display;
    }

    public Recorder Record()
    {
        var recorder = new Recorder(Time);
        Module.Listener = recorder;
        return recorder;
    }

    /// <summary>The glass shows this picture, and no datasheet rule has been broken.</summary>
    public void Shows(byte[] pages, string what = "")
    {
        Check.Same(pages, Module.Glass.Look(), Module.Spec.Width, Module.Spec.Name + " " + what);
        Assert.AreEqual("", Module.Rules.ToString());
    }

    protected override SerialLink OpenUart() => Link;

#pragma warning disable CA2201 // It stands in for the runtime.
    private static OutOfMemoryException NoMemory() => new();
#pragma warning restore CA2201
}
