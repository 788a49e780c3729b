namespace CogFirmware.Simulator;

/// <summary>A controller chip. It takes bytes one by one, and checks them against the datasheet's rules.</summary>
public sealed class ControllerModel
{
    // Bits of the power control register.
    private const int Regulator = 0b010;
    private const int AllSupplies = 0b111;

    private const int FillerLength = 4;

    private readonly ModuleSpec _spec;
    private readonly VirtualClock _clock;
    private readonly RuleLog _rules;
    private readonly CommandDecoder _decoder;
    private bool _everReset;
    private bool _resetComplaintMade;
    private long _resetEdgeAt;
    private bool _overLimit;

    // The last column has been written, and no address has been given since.
    private bool _ranOffTheEnd;
    private byte _readLatch;

    public ControllerModel(ModuleSpec spec, VirtualClock clock, RuleLog rules)
    {
        _spec = spec;
        _clock = clock;
        _rules = rules;
        _decoder = new CommandDecoder(spec.Chip, rules);
        Ram = new DisplayRam(spec.RamColumns);
        Registers = new Registers(spec.Chip);

        // Power was applied before the board started, so a reset that came with it is long over.
        _everReset = !spec.HasResetPin || spec.Chip.HasPowerOnReset;
        _resetEdgeAt = clock.Microseconds - spec.ResetRecoveryMicroseconds;
    }

    public DisplayRam Ram { get; }

    public Registers Registers { get; private set; }

    public bool InReset { get; private set; }

    /// <summary>Whether the glass is being driven.</summary>
    public bool IsDriving =>
        Registers.DisplayOn && Registers.Power == AllSupplies && Registers.Oscillator
        && !Registers.Standby && !Registers.TestMode;

    public bool InPowerSave => !Registers.DisplayOn && Registers.AllOn;

    public double Volts => _spec.Chip.Volts(Registers.Ratio, Registers.Volume);

    /// <summary>How many COM outputs are scanned, from COM0 up, without the icon output. At 1/33 duty it is 32.</summary>
    public int ScannedRows => Registers.CommandedRows != 0 ? Registers.CommandedRows : _spec.StrapRows;

    public void SetReset(bool high)
    {
        if (high != InReset)
        {
            return;
        }

        long low = _clock.Microseconds - _resetEdgeAt;
        if (high && low < _spec.ResetLowMicroseconds)
        {
            _rules.Add(RuleLog.ShortReset, "RES was low for " + low + " us; it needs " + _spec.ResetLowMicroseconds + " us");
        }

        InReset = !high;
        _everReset = true;
        _resetComplaintMade = false;
        _resetEdgeAt = _clock.Microseconds;
        _ranOffTheEnd = false;
        Registers = new Registers(_spec.Chip);
    }

    public void Write(bool isData, byte[] bytes, int offset, int count)
    {
        if (InReset && IsFiller(bytes, offset, count))
        {
            return;
        }

        CheckReset();
        if (InReset)
        {
            return;
        }

        if (isData)
        {
            WriteData(bytes, offset, offset + count);
            return;
        }

        // With no reset pin, no firmware can keep the filler from the chip. So it acts on the chip, but breaks no rule.
        bool isUnavoidable = !_spec.HasResetPin && count == FillerLength && IsFiller(bytes, offset, count);
        CommandDecoder decoder = isUnavoidable ? new CommandDecoder(_spec.Chip, new RuleLog()) : _decoder;
        for (int i = offset; i < offset + count; i++)
        {
            bool isOperand = Registers.Pending != 0;
            if (!isOperand && SetsColumn(bytes[i]))
            {
                _ranOffTheEnd = false;
            }

            decoder.Execute(Registers, bytes[i]);
            CheckVolts();
        }
    }

    /// <summary>D6 is the SEG direction, D5 tells whether the display is on, D4 is 1 in reset. It is never busy.</summary>
    public byte ReadStatus()
    {
        bool displayBit = Registers.DisplayOn == _spec.Chip.StatusBitMeansOn;
        return (byte)((Registers.ColumnsReversed ? 0x40 : 0) | (displayBit ? 0x20 : 0) | (InReset ? 0x10 : 0));
    }

    /// <summary>Gives what the previous read latched, which is why the first read after an address is a dummy.</summary>
    public byte ReadData()
    {
        Registers r = Registers;
        int last = _spec.RamColumns - 1;
        byte result = _readLatch;
        if (r.Column <= last)
        {
            _readLatch = Ram.Bytes[(r.Page * _spec.RamColumns) + (r.ColumnsReversed ? last - r.Column : r.Column)];

            // In read-modify-write mode, only a write moves the column.
            if (r.ModifyColumn < 0)
            {
                r.Column = r.Column < last ? r.Column + 1 : ColumnAfterLast();
            }
        }

        return result;
    }

    // What nanoFramework clocks out when it creates an SPI device: 00 00 FF FF on STM32, and four zeros on ESP32.
    // These are not meant for the chip, so it does no harm that a chip in reset loses them.
    private static bool IsFiller(byte[] bytes, int offset, int count)
    {
        for (int i = offset; i < offset + count; i++)
        {
            if (bytes[i] != 0x00 && bytes[i] != 0xFF)
            {
                return false;
            }
        }

        return true;
    }

    private static bool SetsColumn(int code) => code < Opcode.ColumnHigh + 16 || code == Opcode.Reset || code == Opcode.ModifyEnd;

    // Read-modify-write suspends the wrap-around that a command has switched on.
    private bool WrapsByCommand() => Registers.WrapColumn && Registers.ModifyColumn < 0;

    private int ColumnAfterLast() => _spec.Chip.ColumnWraps || WrapsByCommand() ? 0 : _spec.RamColumns - 1;

    private void WriteData(byte[] bytes, int from, int end)
    {
        Registers r = Registers;
        byte[] ram = Ram.Bytes;
        bool[] written = Ram.Written;
        int last = _spec.RamColumns - 1;
        int step = r.ColumnsReversed ? -1 : 1;
        int origin = (r.Page * _spec.RamColumns) + (r.ColumnsReversed ? last : 0);
        int column = r.Column;
        for (; from < end; from++)
        {
            if (_ranOffTheEnd || column > last)
            {
                _rules.Add(RuleLog.PastLastColumn, "page " + r.Page + " was written beyond column " + last);
                if (column > last)
                {
                    return;
                }
            }

            int at = origin + (step * column);
            ram[at] = bytes[from];
            written[at] = true;
            if (column++ == last)
            {
                _ranOffTheEnd = !WrapsByCommand();
                column = ColumnAfterLast();
                if (WrapsByCommand() && r.WrapPage)
                {
                    r.Page = (r.Page + 1) % DisplayRam.Pages;
                    origin = (r.Page * _spec.RamColumns) + (r.ColumnsReversed ? last : 0);
                }
            }
        }

        if (Ram.DeadByte >= 0)
        {
            ram[Ram.DeadByte] = 0;
        }

        r.Column = column;
        _readLatch = end > 0 ? bytes[end - 1] : _readLatch;
    }

    private void CheckReset()
    {
        long since = _clock.Microseconds - _resetEdgeAt;
        if (_resetComplaintMade || (_everReset && !InReset && since >= _spec.ResetRecoveryMicroseconds))
        {
            return;
        }

        _resetComplaintMade = true;
        if (!_everReset)
        {
            _rules.Add(RuleLog.NoReset, "bytes came before any pulse on RES, which is required after power is applied");
        }
        else
        {
            _rules.Add(RuleLog.CommandTooSoon, InReset
                ? "bytes came while RES was low, and were lost"
                : "bytes came " + since + " us after reset; the module needs " + _spec.ResetRecoveryMicroseconds + " us");
        }
    }

    private void CheckVolts()
    {
        bool over = (Registers.Power & Regulator) != 0 && Volts > _spec.MaxVolts;
        if (over && !_overLimit)
        {
            string limit = _spec.MaxVolts.ToString("F2");
            _rules.Add(RuleLog.VoltsOverLimit, "V0 is set to " + Volts.ToString("F2") + " V; the limit is " + limit + " V");
        }

        _overLimit = over;
    }
}
