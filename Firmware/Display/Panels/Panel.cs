using System;

namespace CogFirmware.Display;

/// <summary>
/// The profile of an LCD module. Take a known one, or describe a look-alike by what differs:
/// <c>new Panel(Panel.Cog12864C378) { Name = "Mine", ColumnOffset = 4 }</c>.
/// </summary>
public sealed partial class Panel
{
    private readonly string _name;
    private readonly int _rotatedColumnOffset = -1;
    private readonly int _rotatedStartLine = -1;

    // The module's own limits. They are kept apart from the chip's, so that a copy with another chip gets that chip's limits.
    private readonly double _maxVolts = double.MaxValue;
    private readonly int _maxSpiHz = int.MaxValue;
    private readonly BusKind _buses = BusKind.Spi | BusKind.I2c | BusKind.Parallel6800 | BusKind.Parallel8080;
    private readonly Controller _controller;

    /// <summary>Copies a profile, to be changed in an object initialiser.</summary>
    /// <param name="basis">The profile to start from.</param>
    public Panel(Panel basis)
    {
        Require.NotNull(nameof(basis), basis);
        _name = basis._name;
        _controller = basis._controller;
        Width = basis.Width;
        Height = basis.Height;
        ColumnOffset = basis.ColumnOffset;
        _rotatedColumnOffset = basis._rotatedColumnOffset;
        StartLine = basis.StartLine;
        _rotatedStartLine = basis._rotatedStartLine;
        MirrorColumns = basis.MirrorColumns;
        MirrorRows = basis.MirrorRows;
        Bias = basis.Bias;
        Ratio = basis.Ratio;
        Volume = basis.Volume;
        _maxVolts = basis._maxVolts;
        _maxSpiHz = basis._maxSpiHz;
        _buses = basis._buses;
        HasResetPin = basis.HasResetPin;
        HasFontRom = basis.HasFontRom;
    }

    private Panel(string name, Controller controller)
    {
        _name = name;
        _controller = controller;
    }

    /// <summary>The module's part number.</summary>
    public string Name
    {
        get => _name;
        init
        {
            Require.NotNull(nameof(Name), value);
            _name = value;
        }
    }

    /// <summary>The chip on the glass. Its limits hold, whatever the other values say.</summary>
    public Controller Controller
    {
        get => _controller;
        init
        {
            Require.NotNull(nameof(Controller), value);
            _controller = value;
        }
    }

    /// <summary>Dots across.</summary>
    public int Width { get; init; } = 128;

    /// <summary>Dots down, 8 to 65. The 65th row is the icon row.</summary>
    public int Height { get; init; } = 64;

    /// <summary>The column address of the leftmost dot, upright.</summary>
    public int ColumnOffset { get; init; }

    /// <summary>
    /// The column address of the leftmost dot when turned by 180°. Unless set, it mirrors <see cref="ColumnOffset"/>.
    /// </summary>
    public int RotatedColumnOffset
    {
        get => _rotatedColumnOffset == -1 ? Controller.Columns - Width - ColumnOffset : _rotatedColumnOffset;
        init => _rotatedColumnOffset = value;
    }

    /// <summary>The start line, 0 to 63, that puts RAM line 0 at the top. Command 0x60 is line 32.</summary>
    public int StartLine { get; init; }

    /// <summary>
    /// The start line when turned by 180°. It differs from <see cref="StartLine"/> where the glass has only some of the rows
    /// that the chip scans. Unless set, it is worked out for the shortest scan that reaches every row.
    /// </summary>
    public int RotatedStartLine
    {
        get => _rotatedStartLine == -1 ? UsualRotatedStartLine : _rotatedStartLine;
        init => _rotatedStartLine = value;
    }

    /// <summary>Whether the upright picture needs the SEG direction reversed (0xA1).</summary>
    public bool MirrorColumns { get; init; }

    /// <summary>Whether the upright picture needs the COM direction reversed (0xC8).</summary>
    public bool MirrorRows { get; init; } = true;

    /// <summary>The bias to start with.</summary>
    public Bias Bias { get; init; }

    /// <summary>The coarse contrast to start with: ratio code 0 to 7. Command 0x23 is code 3.</summary>
    public int Ratio { get; init; }

    /// <summary>The fine contrast to start with: electronic volume 0 to 63.</summary>
    public int Volume { get; init; }

    /// <summary>The highest V0 that the module may be given. It is never above the chip's own limit.</summary>
    public double MaxVolts
    {
        get => _maxVolts < _controller.MaxVolts ? _maxVolts : _controller.MaxVolts;
        init => _maxVolts = double.IsNaN(value) ? double.MaxValue : value;
    }

    /// <summary>The fastest SPI clock that the module takes at 3.3 V. It is never above the chip's own limit.</summary>
    public int MaxSpiHz
    {
        get => _maxSpiHz < _controller.MaxSpiHz ? _maxSpiHz : _controller.MaxSpiHz;
        init => _maxSpiHz = value;
    }

    /// <summary>The buses that the module's connector brings out, of those that the chip has.</summary>
    public BusKind Buses
    {
        get => _buses & _controller.Buses;
        init => _buses = value;
    }

    /// <summary>
    /// Whether the module brings out RES. If not, the driver resets and stops the chip by commands,
    /// and never calls <see cref="DisplayBus.SetReset"/>.
    /// </summary>
    public bool HasResetPin { get; init; } = true;

    /// <summary>Whether the module carries a GT20L16S1Y font ROM.</summary>
    public bool HasFontRom { get; init; }

    /// <summary>What <see cref="RotatedStartLine"/> is unless it is set.</summary>
    private int UsualRotatedStartLine
    {
        get
        {
            // The scan begins at the start line, so the glass's rows begin at this place in it.
            const int LineMask = Controller.RamLines - 1;
            int rows = Height < Controller.RamLines ? Height : Controller.RamLines;
            int firstPlace = -StartLine & LineMask;
            int usual = -1;
            foreach (int scanned in Controller.ScanRows)
            {
                int line = (rows - scanned - StartLine) & LineMask;
                bool reachesEveryRow = firstPlace + rows <= scanned || scanned == Controller.RamLines;

                // Glass in the middle of a scan has one start line both ways up. That is likelier than a shorter scan.
                if (reachesEveryRow && (usual < 0 || line == StartLine))
                {
                    usual = line;
                }
            }

            return usual;
        }
    }

    /// <summary>Checks that the values fit the controller and are safe. <see cref="CogDisplay"/> does this too.</summary>
    /// <exception cref="ArgumentException">A value is wrong; the message names it.</exception>
    public void Validate()
    {
        Require.InRange("The width", Width, 1, Controller.Columns);
        Require.InRange("The height", Height, 8, Controller.RamLines + 1);
        Require.InRange("The column offset", ColumnOffset, 0, Controller.Columns - Width);
        Require.InRange("The rotated column offset", RotatedColumnOffset, 0, Controller.Columns - Width);
        Require.InRange("The start line", StartLine, 0, Controller.RamLines - 1);
        Require.InRange("The rotated start line", RotatedStartLine, 0, Controller.RamLines - 1);
        Require.InRange("The bias", (int)Bias, 0, 1);
        ValidateContrast(Ratio, Volume);
    }

    /// <summary>Checks that the module has a bus, and can take its clock.</summary>
    /// <param name="bus">The bus.</param>
    /// <param name="clockHz">Its clock, or 0 where it has none.</param>
    /// <exception cref="ArgumentException">The module lacks the bus, or the clock is too fast.</exception>
    public void ValidateBus(BusKind bus, int clockHz)
    {
        if ((Buses & bus) == 0)
        {
            bool chipLacksI2c = bus == BusKind.I2c && (_controller.Buses & bus) == 0;
            string advice = chipLacksI2c ? " For an I2C module, the controller must be ST7567A." : "";
            throw new ArgumentException(Name + " has no " + BusNames.Of(bus) + " bus. It has: " + BusNames.Of(Buses) + "."
                + advice);
        }

        if (bus == BusKind.Spi && clockHz > MaxSpiHz)
        {
            throw new ArgumentException(Name + " takes an SPI clock of at most " + MaxSpiHz + " Hz, not " + clockHz + " Hz.");
        }
    }

    internal void ValidateContrast(int ratio, int volume)
    {
        Require.InRange("The ratio", ratio, 0, 7);
        Require.InRange("The volume", volume, 0, 63);
        double volts = Controller.Volts(ratio, volume);
        if (volts > MaxVolts)
        {
            throw new ArgumentException("Ratio " + ratio + " with volume " + volume + " gives a V0 of " + volts.ToString("F2")
                + " V, above the " + MaxVolts.ToString("F2") + " V limit of " + Name + ".");
        }
    }
}
