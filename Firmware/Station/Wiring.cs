using System;
using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>What is connected to which pin. Only the pins of the chosen <see cref="Bus"/> are used.</summary>
/// <remarks>
/// It is for a program of your own that calls <c>Board.Run</c>. It knows no board, so your program must choose pins that
/// the board can give, and route them on an ESP32. The projects in Firmware/Boards do both, and do not use this class.
/// </remarks>
public sealed class Wiring
{
    /// <summary>For a pin that is not wired.</summary>
    public const int None = Pinout.None;

    public BusKind Bus { get; init; } = BusKind.Spi;

    /// <summary>RES. Without it, the panel is reset and stopped by commands.</summary>
    public int Reset { get; init; } = None;

    /// <summary>A0, which some modules call RS. I2C has none.</summary>
    public int A0 { get; init; } = None;

    /// <summary>The panel's chip select. On a parallel bus it may be tied low instead.</summary>
    public int ChipSelect { get; init; } = None;

    public int SpiBusId { get; init; } = 1;

    /// <summary>The one clock of the panel and the font ROM.</summary>
    public int SpiClockHz { get; init; } = SpiDisplayBus.DefaultClockHz;

    public int SpiClock { get; init; } = None;

    public int SpiMosi { get; init; } = None;

    /// <summary>Needed even with no font ROM: ESP32 opens no SPI bus without it.</summary>
    public int SpiMiso { get; init; } = None;

    /// <summary>Optional. The font ROM is on SPI whichever bus the panel is on.</summary>
    public int RomChipSelect { get; init; } = None;

    public int I2cBusId { get; init; } = 1;

    /// <summary>The 7-bit address, 0x3C to 0x3F.</summary>
    public int I2cAddress { get; init; } = 0x3C;

    public int I2cClock { get; init; } = None;

    public int I2cData { get; init; } = None;

    /// <summary>The parallel bus's D0 to D7.</summary>
    public int[] Data { get; init; } = [];

    /// <summary>/WR on an 8080 bus, R/W on a 6800 one.</summary>
    public int Write { get; init; } = None;

    /// <summary>/RD on an 8080 bus, E on a 6800 one.</summary>
    public int Read { get; init; } = None;

    /// <summary>A push button to ground.</summary>
    public int Key { get; init; } = None;

    /// <summary>Set it where the key's pin has no pull-up of its own, and a resistor is fitted.</summary>
    public bool KeyHasResistor { get; init; }

    /// <summary>Optional: high while the panel is powered, to switch a transistor.</summary>
    public int Backlight { get; init; } = None;

    /// <summary>Optional: the UART of the serial console, such as "COM2".</summary>
    public string? ConsolePort { get; init; }

    public int ConsoleTx { get; init; } = None;

    public int ConsoleRx { get; init; } = None;

    /// <summary>It refuses nothing, so that the station can start and report what is wrong.</summary>
    internal Pinout ToPinout()
    {
        var pins = new PinMap
        {
            [Signal.Res] = Reset,
            [Signal.A0] = A0,
            [Signal.Cs] = ChipSelect,
            [Signal.Sck] = SpiClock,
            [Signal.Mosi] = SpiMosi,
            [Signal.Miso] = SpiMiso,
            [Signal.RomCs] = RomChipSelect,
            [Signal.Scl] = I2cClock,
            [Signal.Sda] = I2cData,
            [Signal.Wr] = Write,
            [Signal.Rd] = Read,
            [Signal.Key] = Key,
            [Signal.Backlight] = Backlight,
            [Signal.Tx] = ConsoleTx,
            [Signal.Rx] = ConsoleRx,
        };
        for (int bit = 0; bit < 8 && Data != null && bit < Data.Length; bit++)
        {
            pins[Signal.D0 + bit] = Data[bit];
        }

        return new Pinout(Bus, pins)
        {
            SpiBusId = SpiBusId,
            SpiClockHz = SpiClockHz,
            I2cBusId = I2cBusId,
            I2cAddress = I2cAddress,
            KeyHasResistor = KeyHasResistor,
            ConsolePort = ConsolePort,
        };
    }

    internal BoardSupport ToBoardSupport() => new UnknownBoard(this);

    /// <summary>Refuses, by name, a pin that is missing or used twice.</summary>
    internal void Validate()
    {
        var pins = new PinClaims();
        pins.Optional(nameof(Reset), Reset);
        pins.Required(nameof(Key), Key);
        pins.Optional(nameof(Backlight), Backlight);
        if (Bus == BusKind.Spi || RomChipSelect != None)
        {
            pins.Required(nameof(SpiClock), SpiClock);
            pins.Required(nameof(SpiMosi), SpiMosi);
            pins.Required(nameof(SpiMiso), SpiMiso);
            pins.Optional(nameof(RomChipSelect), RomChipSelect);
        }

        if (Bus == BusKind.Spi)
        {
            pins.Required(nameof(A0), A0);
            pins.Required(nameof(ChipSelect), ChipSelect);
        }
        else if (Bus == BusKind.I2c)
        {
            pins.Required(nameof(I2cClock), I2cClock);
            pins.Required(nameof(I2cData), I2cData);
        }
        else if (Pinout.IsParallel(Bus))
        {
            pins.Required(nameof(A0), A0);
            pins.Optional(nameof(ChipSelect), ChipSelect);
            pins.Required(nameof(Write), Write);
            pins.Required(nameof(Read), Read);
            Require.NotNull(nameof(Data), Data);
            for (int bit = 0; bit < 8; bit++)
            {
                pins.Required("Data[" + bit + "]", bit < Data.Length ? Data[bit] : None);
            }
        }

        if (ConsolePort != null)
        {
            pins.Required(nameof(ConsoleTx), ConsoleTx);
            pins.Required(nameof(ConsoleRx), ConsoleRx);
        }
    }

    private sealed class UnknownBoard(Wiring wiring) : BoardSupport
    {
        public override void Check(Pinout pinout) => wiring.Validate();
    }

    private sealed class PinClaims
    {
        private const int MostPins = 24;

        private readonly int[] _pins = new int[MostPins];
        private readonly string[] _names = new string[MostPins];
        private int _count;

        public void Optional(string name, int pin)
        {
            if (pin != None)
            {
                Required(name, pin);
            }
        }

        public void Required(string name, int pin)
        {
            if (pin < 0)
            {
                throw new ArgumentException("Wiring: " + name + " needs a pin.");
            }

            for (int i = 0; i < _count; i++)
            {
                if (_pins[i] == pin)
                {
                    throw new ArgumentException("Wiring: pin " + pin + " is used for both " + _names[i] + " and " + name + ".");
                }
            }

            _pins[_count] = pin;
            _names[_count++] = name;
        }
    }
}
