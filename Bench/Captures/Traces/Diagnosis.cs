using CogFirmware.Display;
using CogFirmware.Simulator;

namespace CogFirmware.Bench.Captures;

/// <summary>What a driver set beside what the module wants, and what the difference does to the glass.</summary>
internal sealed class Diagnosis
{
    // V0 as a part of the nominal value. Real glass differs from panel to panel, so these are rough.
    private const double BlankBelow = 0.8;
    private const double PaleBelow = 0.94;
    private const double DarkAbove = 1.06;
    private const double AllDarkAbove = 1.2;

    private const int AllSupplies = 0b111;
    private const int RamLines = RamWindow.RamLines;

    private readonly Replay _replay;
    private readonly Panel _panel;
    private readonly DriverSettings _set;
    private readonly RamWindow? _window;

    public Diagnosis(Replay replay, Panel panel)
    {
        _replay = replay;
        _panel = panel;

        // A driver that ends by powering the panel down is judged by what it set before that.
        _set = replay.LastDriven ?? replay.Settings;
        _window = replay.GlassWritten(_set);
    }

    /// <summary>Whether the module's ratio is only a guess of --learn, so that V0 cannot be judged.</summary>
    public bool IsRatioGuessed { get; init; }

    private ControllerModel Controller => _replay.Module.Controller;

    private double Volts => _replay.Module.Spec.Chip.Volts(_set.Ratio, _set.Volume);

    private double NominalVolts => _replay.Module.Spec.BestVolts;

    private bool ColumnsTurned => _set.ColumnsReversed != _panel.MirrorColumns;

    private bool RowsTurned => _set.RowsReversed != _panel.MirrorRows;

    private int WantedOffset => ColumnsTurned ? _panel.RotatedColumnOffset : _panel.ColumnOffset;

    // A driver may keep a short picture in later pages, and make up for that with its start line.
    private int WantedStartLine =>
        ((RowsTurned ? _panel.RotatedStartLine : _panel.StartLine) + (8 * (_window?.Page ?? 0))) % RamLines;

    /// <summary>The table, with its headings.</summary>
    public IEnumerable<string> Table()
    {
        static string Row(string name, string set, string wanted) => $"{name,-12}{set,-30}{wanted}";
        static string V0(double volts, string ratio, int volume) => $"{volts:0.00} V ({ratio}, 0x81 0x{volume:X2})";
        static string Ratio(int ratio) => $"0x{0x20 + ratio:X2}";
        static string Line(int line) => $"{line} (0x{0x40 + line:X2})";
        static string Columns(bool reversed) => reversed ? "0xA1" : "0xA0";
        static string Rows(bool reversed) => reversed ? "0xC8" : "0xC0";
        string offset = _window is null ? "not seen" : $"{_window.Column}";
        string ratio = _set.HasRatio ? Ratio(_set.Ratio) : "no ratio";
        return
        [
            Row("", "The driver set", $"{UserText.Printable(_replay.Module.Spec.Name)} wants"),
            Row("V0", V0(Volts, ratio, _set.Volume), V0(NominalVolts, Ratio(_panel.Ratio), _panel.Volume)),
            Row("bias", BiasCommand(_set.Bias), BiasCommand((int)_panel.Bias)),
            Row("columns", Columns(_set.ColumnsReversed), Columns(_panel.MirrorColumns)),
            Row("rows", Rows(_set.RowsReversed), Rows(_panel.MirrorRows)),
            Row("start line", Line(_set.StartLine), Line(WantedStartLine) + (RowsTurned ? ", with turned rows" : "")),
            Row("offset", offset, WantedOffset + (ColumnsTurned ? ", with turned columns" : "")),
            Row("power", $"0x{0x28 + _set.Power:X2}", $"0x{0x28 + AllSupplies:X2}"),
            Row("display", _set.DisplayOn ? "on" : "off", "on"),
        ];
    }

    /// <summary>A sentence for each thing that is wrong with the picture.</summary>
    public IEnumerable<string> Symptoms()
    {
        // A glass that was never driven had no picture that could be pale or mirrored.
        string?[] symptoms = _replay.LastDriven is null
            ? [WrongAddress() ?? NotDriven()]
            : [NotDriven(), Contents(), Contrast(), WrongBias(), Mirroring(), Sideways(), UpOrDown(), WrongDuty()];
        return symptoms.OfType<string>();
    }

    private static string BiasCommand(int bias) => $"0x{0xA2 + bias:X2}";

    private string? WrongAddress()
    {
        if (_replay.Counts.ContainsKey(Replay.NoI2c))
        {
            return "the glass is blank, because the traffic is I2C and this controller has none.";
        }

        if (_replay.SawBytes || _replay.OtherAddresses.Count == 0)
        {
            return null;
        }

        string used = string.Join(", ", _replay.OtherAddresses.Take(8).Select(address => $"0x{address:X2}"));
        string wanted = _replay.I2cAddress == 0 ? "one of 0x3C to 0x3F" : $"0x{_replay.I2cAddress:X2}";
        return $"the glass is blank, because nothing reached the module. The traffic goes to {used}, not to {wanted}.";
    }

    private string? NotDriven()
    {
        string? cause = Controller switch
        {
            { IsDriving: true } => null,
            { InReset: true } => "RES is low",
            { Registers.TestMode: true } => "the controller is in test mode (0xE3 or a reset ends it)",
            { Registers.ExtensionSet: true } => "0xFF selected the extension set, and no 0xFE left it",
            { Registers.Oscillator: false } => "the oscillator was never started (0xAB)",
            { Registers.Power: not AllSupplies } => "the booster, regulator and follower are not all on (0x2F)",
            { InPowerSave: true } or { Registers.Standby: true } => "the controller is in power save",
            _ => "the display is off (0xAF turns it on)",
        };
        bool mayBeLate = !_replay.SawReset && Controller.Registers.Power == 0 && _replay.LastDriven is null;
        string doubt = mayBeLate ? " If the recording began after the driver's set-up, record again from power-up." : "";
        return cause is null ? null : $"the glass is blank at the end, because {cause}.{doubt}";
    }

    private string? Contents()
    {
        if (!Controller.IsDriving)
        {
            return null;
        }

        if (Controller.Registers.AllOn)
        {
            return "the glass is dark, because 0xA5 turned every dot on. 0xA4 shows the picture.";
        }

        if (_set.Inverse)
        {
            return "the picture is light on dark, because of 0xA7. 0xA6 gives dark on light.";
        }

        bool isBlank = !_replay.Module.Glass.Look().AsSpan().ContainsAnyExcept((byte)0);
        string cause = _replay.SawInk ? "the RAM that it shows holds only zeros" : "the driver wrote only zeros";
        return isBlank ? $"the glass is blank at the end, because {cause}." : null;
    }

    private string? Contrast()
    {
        string? look = (Volts / NominalVolts) switch
        {
            < BlankBelow => "blank",
            < PaleBelow => "pale",
            > AllDarkAbove => "dark all over",
            > DarkAbove => "too dark",
            _ => null,
        };
        string noRatio = _set.HasRatio ? "" : " The driver sends no ratio (0x20 to 0x27), whose reset value depends on the chip.";
        return look is null || IsRatioGuessed
            ? null
            : $"the glass is {look}, because V0 is {Volts:0.00} V against a nominal {NominalVolts:0.00} V.{noRatio}";
    }

    // At one V0, the high bias puts more voltage on the dots that should be light.
    private string? WrongBias() => _set.Bias == (int)_panel.Bias
        ? null
        : $"the glass is too {(_set.Bias == 1 ? "dark" : "pale")} for its V0, because the bias is {BiasCommand(_set.Bias)} "
            + $"and the module takes {BiasCommand((int)_panel.Bias)}.";

    private string? Mirroring() => (ColumnsTurned, RowsTurned) switch
    {
        (true, true) => "the picture is turned by 180°, because both directions are the opposite of the module's.",
        (true, false) => "the picture is mirrored left to right, because the column direction is the opposite of the module's.",
        (false, true) => "the picture is mirrored top to bottom, because the row direction is the opposite of the module's.",
        _ => null,
    };

    private string? Sideways()
    {
        // A driver that writes more columns than the glass has may have a margin of its own.
        bool coversGlass = _window is null || (_window.Column <= WantedOffset && _window.End >= WantedOffset + _panel.Width);
        if (coversGlass || _window!.Column == WantedOffset || _window.Width < _panel.Width / 2)
        {
            return null;
        }

        int shift = _window.Column - WantedOffset;
        string side = (shift > 0) != ColumnsTurned ? "right" : "left";
        return $"the picture is shifted {side} by {Math.Abs(shift)} columns, "
            + $"because the driver starts at column {_window.Column} and the glass at {WantedOffset}.";
    }

    private string? UpOrDown()
    {
        int rows = (_set.StartLine - WantedStartLine + RamLines) % RamLines;
        string effect = _panel.Height >= RamLines ? "split, and shifted" : "shifted";
        return rows == 0
            ? null
            : $"the picture is {effect} by {Math.Min(rows, RamLines - rows)} rows, because the start line is {_set.StartLine} "
                + $"and the module takes {WantedStartLine}.";
    }

    private string? WrongDuty()
    {
        int wanted = _replay.Module.Spec.StrapRows;
        return _set.CommandedRows == 0 || _set.CommandedRows == wanted
            ? null
            : $"rows are missing or shifted, because a duty command scans {_set.CommandedRows} rows and the module has {wanted}.";
    }
}
