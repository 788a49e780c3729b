namespace CogFirmware.Tests;

/// <summary>A simulated fixture that holds a module, with the shortcuts and checks that tests use.</summary>
internal sealed class TestFixture : PortFixture
{
    public TestFixture(string module, BusKind bus = BusKind.Spi)
        : this(ModuleSpec.Named(module), Panel.Find(module), bus)
    {
    }

    public TestFixture(ModuleSpec spec, Panel panel, BusKind bus = BusKind.Spi)
        : base(spec, bus)
    {
        Panel = panel;
        Module.Rom.Contents = Module.Spec.HasRom ? NumberedRom.At : null;
    }

    public Panel Panel { get; }

    /// <summary>While it is set, the calls that need heap on a board throw as they would there.</summary>
    public bool IsOutOfMemory { get; set; }

    public int Collections { get; private set; }

    public override bool KeyIsDown => IsOutOfMemory ? throw NoMemory() : base.KeyIsDown;

    public override long Milliseconds => IsOutOfMemory ? throw NoMemory() : base.Milliseconds;

    public override void Report(string problem) => base.Report(IsOutOfMemory ? throw NoMemory() : problem);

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

#pragma warning disable CA2201 // It stands in for the runtime.
    private static OutOfMemoryException NoMemory() => new();
#pragma warning restore CA2201
}
