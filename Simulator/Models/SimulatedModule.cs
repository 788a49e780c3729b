namespace CogFirmware.Simulator;

/// <summary>A whole module at its connector: controller, glass and font ROM.</summary>
public sealed class SimulatedModule
{
    private bool _noiseReported;

    // The start line, row direction and duty at the last check for unwritten RAM.
    // Written RAM stays written, so the check is needed again only when one of them changes.
    private int _cleanView = -1;

    public SimulatedModule(ModuleSpec spec, VirtualClock clock)
    {
        Spec = spec;
        BestVolts = spec.BestVolts;
        Controller = new ControllerModel(spec, clock, Rules);
        Glass = new Glass(spec, Controller);
        Rom = new RomModel(Rules);
    }

    public ModuleSpec Spec { get; }

    public RuleLog Rules { get; } = new();

    public ControllerModel Controller { get; }

    public Glass Glass { get; }

    public RomModel Rom { get; }

    public BusListener? Listener { get; set; }

    /// <summary>The V0 at which this very glass looks right.</summary>
    public double BestVolts { get; set; }

    /// <summary>What the SA0 and SA1 straps select.</summary>
    public int I2cAddress { get; set; } = 0x3C;

    /// <summary>A fault: the parallel data lines, as bits, that are stuck at each level.</summary>
    public int StuckLow { get; set; }

    public int StuckHigh { get; set; }

    public int OnDataLines(int driven) => (driven & ~StuckLow) | StuckHigh;

    public void SetReset(bool high)
    {
        if (!Spec.HasResetPin)
        {
            return;
        }

        if (high == Controller.InReset)
        {
            Listener?.Reset(high);
        }

        Controller.SetReset(high);
    }

    public void Write(bool isData, byte[] bytes, int offset, int count)
    {
        Listener?.Bytes(isData, bytes, offset, count);
        Controller.Write(isData, bytes, offset, count);
    }

    public void EndTransfer()
    {
        Listener?.EndTransfer();
        Registers r = Controller.Registers;
        int view = r.StartLine + (r.RowsReversed ? 64 : 0) + (r.CommandedRows * 128);
        if (_noiseReported || view == _cleanView || !Controller.IsDriving || r.AllOn)
        {
            return;
        }

        int row = Glass.FirstRowOfNoise();
        _cleanView = view;
        _noiseReported = row >= 0;
        if (_noiseReported)
        {
            Rules.Add(
                RuleLog.UnwrittenRam,
                "row " + row + " of the glass shows RAM that has not been written since power was applied");
        }
    }

    /// <summary>One SPI transfer under the panel's chip select.</summary>
    public void SpiWrite(int clockHz, bool isData, byte[] bytes, int offset, int count)
    {
        CheckClock(clockHz, Spec.MaxSpiHz, "the panel");
        Write(isData, bytes, offset, count);
        EndTransfer();
    }

    /// <summary>One SPI transfer under the font ROM's chip select.</summary>
    public void RomExchange(int clockHz, byte[] send, int offset, byte[] receive, int count)
    {
        CheckClock(clockHz, RomModel.MaxSpiHz, "the font ROM");
        int request = Rom.Exchange(send, offset, receive, count);
        Listener?.RomRead(send, offset, request, count - request);
    }

    private void CheckClock(int clockHz, int limit, string device)
    {
        if (clockHz > limit)
        {
            Rules.Add(RuleLog.ClockTooFast, device + " was clocked at " + clockHz + " Hz; it takes " + limit + " Hz");
        }
    }
}
