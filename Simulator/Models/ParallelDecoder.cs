namespace CogFirmware.Simulator;

/// <summary>A module's 6800 or 8080 interface, driven by the edges on its pins.</summary>
public sealed class ParallelDecoder(SimulatedModule module, bool is6800)
{
    private readonly byte[] _latched = new byte[1];
    private bool _selected = true;
    private bool _a0;
    private bool _writePin = true;
    private bool _readPin = !is6800;
    private int _hostLevels;
    private int _hostOutputs;

    // What the chip drives onto the data lines, or -1.
    private int _chipLevels = -1;

    /// <summary>The module in the socket; the pins keep their levels when it is changed.</summary>
    public SimulatedModule Module { get; set; } = module;

    private bool Listening => _selected && !Module.Controller.InReset;

    public void SetA0(bool high) => _a0 = high;

    public void SetChipSelect(bool high)
    {
        if (_selected && high)
        {
            Module.EndTransfer();
        }

        _selected = !high;
        _chipLevels = high ? -1 : _chipLevels;
    }

    /// <summary>/WR, or R/W on a 6800 bus.</summary>
    public void SetWrite(bool high)
    {
        bool rises = high && !_writePin;
        _writePin = high;
        if (!is6800 && rises)
        {
            Latch();
        }

        CheckContention();
    }

    /// <summary>/RD, or E on a 6800 bus.</summary>
    public void SetRead(bool high)
    {
        if (high == _readPin)
        {
            return;
        }

        _readPin = high;
        bool begins = high == is6800;
        _chipLevels = -1;
        if (is6800 && !_writePin)
        {
            if (!begins)
            {
                Latch();
            }
        }
        else if (begins && Listening)
        {
            _chipLevels = _a0 ? Module.Controller.ReadData() : Module.Controller.ReadStatus();
            CheckContention();
        }
    }

    public void SetData(int bit, bool high) => _hostLevels = (_hostLevels & ~(1 << bit)) | (high ? 1 << bit : 0);

    public void SetDataDirection(int bit, bool hostDrives)
    {
        _hostOutputs = (_hostOutputs & ~(1 << bit)) | (hostDrives ? 1 << bit : 0);
        CheckContention();
    }

    /// <summary>The level on a data line while the host listens, with a pull-down.</summary>
    public bool GetData(int bit) => (Module.OnDataLines(_chipLevels < 0 ? 0 : _chipLevels) & (1 << bit)) != 0;

    private void Latch()
    {
        if (Listening)
        {
            _latched[0] = (byte)Module.OnDataLines(_hostLevels & _hostOutputs);
            Module.Write(_a0, _latched, 0, 1);
        }
    }

    private void CheckContention()
    {
        if (_chipLevels >= 0 && (_hostOutputs != 0 || (!is6800 && !_writePin)))
        {
            Module.Rules.Add(RuleLog.BusContention, "the controller was read while the board drove the data lines or /WR");
        }
    }
}
