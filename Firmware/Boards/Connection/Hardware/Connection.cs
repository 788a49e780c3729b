using System;
using System.Collections;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using CogFirmware.Display;

namespace CogFirmware.Boards;

/// <summary>
/// Opens what is wired to a board: the panel's bus, the font ROM, the key and the backlight. Nothing is opened before it is
/// needed, and a call that fails leaves nothing half open, so it can simply be made again.
/// </summary>
/// <remarks>
/// This folder is compiled into the assembly that uses it, and is not an assembly of its own. A released program deploys
/// only the driver and the station, and each further assembly takes heap.
/// </remarks>
internal class Connection
{
    // nanoFramework opens an I2C device in fast mode.
    private const int I2cClockHz = 400_000;

    private readonly Pinout _pinout;
    private readonly GpioController _gpio;
    private readonly BoardSupport _board;
    private readonly int _keyPin;
    private Pin? _reset;
    private GpioPin? _key;
    private Pin? _backlight;
    private SpiChannel? _romChannel;
    private I2cChannel? _i2cChannel;
    private FontRom? _rom;
    private bool _started;

    public Connection(Pinout pinout, BoardSupport board, GpioController? gpio = null)
    {
        _pinout = pinout;
        _board = board;
        _gpio = gpio ?? new GpioController();
        _keyPin = pinout[Signal.Key];
    }

    private delegate object Creation();

    public Pinout Pinout => _pinout;

    public BoardSupport Board => _board;

    /// <summary>The key's contact at this instant, bounce and all. It is up until the bus or the ROM is opened.</summary>
    // GpioPin.Read looks a type up by its name at each call, and the controller's Read does not.
    public bool KeyIsDown => _key != null && (byte)_gpio.Read(_keyPin) == 0;

    /// <summary>Null where no font ROM is wired.</summary>
    public FontRom? Rom
    {
        get
        {
            Start();
            return _romChannel == null ? null : _rom ??= new FontRom(_romChannel, fastRead: false);
        }
    }

    /// <summary>The clock that the bus is asked for, or 0 where it has none. A board may round it.</summary>
    public int ClockHz => _pinout.Bus switch
    {
        BusKind.Spi => _pinout.SpiClockHz,
        BusKind.I2c => I2cClockHz,
        _ => 0,
    };

    /// <summary>Opens the panel's bus, for a display to own.</summary>
    /// <param name="i2cAddress">The module's address, if the bus is I2C. Its usual value is in the pinout.</param>
    public DisplayBus OpenBus(int i2cAddress)
    {
        Pin? reset = Start();
        var opened = new ArrayList();
        try
        {
            return _pinout.Bus switch
            {
                BusKind.Spi => OpenSpi(reset, opened),
                BusKind.I2c => OpenI2c(reset, i2cAddress),
                _ => OpenParallel(reset, opened),
            };
        }
        catch
        {
            foreach (Pin pin in opened)
            {
                pin.Close();
            }

            throw;
        }
    }

    public void SetBacklight(bool on) => _backlight?.Write(on);

    /// <summary>Names a signal and its pin, for a message.</summary>
    public string Describe(string name, Signal signal) => name + " on " + _board.NameOf(_pinout[signal]);

    protected virtual SpiDevice CreateSpi(SpiConnectionSettings settings) => SpiDevice.Create(settings);

    protected virtual I2cDevice CreateI2c(I2cConnectionSettings settings) => I2cDevice.Create(settings);

    /// <summary>Opens what stays open for good. RES is the first, so the panel is in reset before any other pin moves.</summary>
    /// <returns>RES, or null where it is not wired.</returns>
    private Pin? Start()
    {
        if (_reset == null && !_started)
        {
            _board.Check(_pinout);
            _pinout.CheckBus();
            _reset = _pinout[Signal.Res] == Pinout.None ? null : new HeldResetLine(OpenOutput("RES", Signal.Res));
        }

        if (!_started)
        {
            _key ??= OpenKey();
            _backlight ??= _pinout[Signal.Backlight] == Pinout.None ? null : OpenOutput("the backlight", Signal.Backlight);
            _board.RouteBuses(_pinout);
            if (_pinout[Signal.RomCs] != Pinout.None)
            {
                _romChannel = NewSpiChannel("the font ROM's CS#", Signal.RomCs);
            }

            _started = true;
        }

        return _reset;
    }

    // The runtime does not always collect garbage before it refuses to create a pin or a device (docs/upstream.md).
    private object Create(Creation create)
    {
        try
        {
            return create();
        }
        catch (OutOfMemoryException)
        {
            _board.CollectGarbage();
            return create();
        }
    }

    private SpiDisplayBus OpenSpi(Pin? reset, ArrayList opened)
    {
        // Opening the device sends bytes. With A0 high, a controller that has no RES takes them for harmless dots.
        Pin a0 = OpenOutput("A0", Signal.A0, opened, high: true);
        SpiChannel panel = NewSpiChannel("CS", Signal.Cs);
        panel.Open();
        try
        {
            // The ROM shares the clock and the data, so its chip select must not float while the panel is written.
            _romChannel?.Open();
        }
        catch
        {
            panel.Close();
            throw;
        }

        return new SpiDisplayBus(panel, a0, reset);
    }

    // On the STM32F769I, SPI2 and I2C1 send through one DMA stream, and the firmware crashes if both are open.
    // So an I2C panel and the font ROM take turns: opening either one closes the other.
    private I2cDisplayBus OpenI2c(Pin? reset, int address)
    {
        var settings = new I2cConnectionSettings(_pinout.I2cBusId, address);
        string pins = Describe("SDA", Signal.Sda) + " and " + Describe("SCL", Signal.Scl);
        _i2cChannel = new I2cChannel("I2C bus " + _pinout.I2cBusId + " with " + pins, address, () =>
        {
            _romChannel?.Close();
            return (I2cDevice)Create(() => CreateI2c(settings));
        });
        return new I2cDisplayBus(_i2cChannel, reset);
    }

    private SpiChannel NewSpiChannel(string name, Signal chipSelect)
    {
        string signals = "SPI bus " + _pinout.SpiBusId + " with " + Describe(name, chipSelect);
        return new SpiChannel(signals, _pinout.SpiClockHz, () =>
        {
            _i2cChannel?.Close();
            SpiConnectionSettings settings = SpiDisplayBus.Settings(_pinout.SpiBusId, _pinout[chipSelect], _pinout.SpiClockHz);
            return (SpiDevice)Create(() => CreateSpi(settings));
        });
    }

    private ParallelDisplayBus OpenParallel(Pin? reset, ArrayList opened)
    {
        Pin? chipSelect = _pinout[Signal.Cs] == Pinout.None ? null : OpenOutput("CS", Signal.Cs, opened, high: true);
        Pin read = OpenOutput("RD", Signal.Rd, opened, high: _pinout.Bus == BusKind.Parallel8080);
        Pin a0 = OpenOutput("A0", Signal.A0, opened);
        var data = new Pin[8];
        for (int bit = 0; bit < data.Length; bit++)
        {
            data[bit] = OpenOutput("D" + bit, Signal.D0 + bit, opened);
        }

        // /WR is the last. If its rise reaches a chip that has no RES, that chip takes the harmless command 0x00.
        Pin write = OpenOutput("WR", Signal.Wr, opened, high: true);
        return new ParallelDisplayBus(_pinout.Bus, reset, chipSelect, read, write, a0, data);
    }

    /// <param name="name">What a message calls the signal.</param>
    /// <param name="signal">The signal.</param>
    /// <param name="opened">The pins to close if a later one fails; this one is added.</param>
    /// <param name="high">The level that it idles at.</param>
    private GpioLine OpenOutput(string name, Signal signal, ArrayList? opened = null, bool high = false)
    {
        try
        {
            var line = (GpioLine)Create(() => new GpioLine(_gpio, _pinout[signal], high));
            if (opened != null)
            {
                opened.Add(line);
            }

            return line;
        }
        catch (Exception problem)
        {
            throw SignalFault.CannotOpen(Describe(name, signal), problem);
        }
    }

    private GpioPin OpenKey()
    {
        try
        {
            PinMode mode = _pinout.KeyHasResistor ? PinMode.Input : PinMode.InputPullUp;
            return (GpioPin)Create(() => GpioLine.OpenPin(_gpio, _keyPin, mode));
        }
        catch (Exception problem)
        {
            throw SignalFault.CannotOpen(Describe("the key", Signal.Key), problem);
        }
    }
}
