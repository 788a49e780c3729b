using System;
using System.Collections;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>
/// A fixture made of System.Device objects: a board's own, or the simulator's. Nothing is opened before it is needed, and
/// a call that fails leaves nothing half open, so it can simply be made again.
/// </summary>
internal class WiredFixture : Fixture
{
    // nanoFramework opens an I2C device in fast mode.
    private const int I2cClockHz = 400_000;

    private readonly Wiring _wiring;
    private readonly GpioController _gpio;
    private readonly BoardSupport _board;
    private Pin? _reset;
    private GpioPin? _key;
    private Pin? _backlight;
    private SpiChannel? _romChannel;
    private I2cChannel? _i2cChannel;
    private FontRom? _rom;
    private bool _started;

    public WiredFixture(Wiring wiring, GpioController gpio, BoardSupport board)
    {
        _wiring = wiring;
        _gpio = gpio;
        _board = board;
        I2cAddress = wiring.I2cAddress;
    }

    // GpioPin.Read looks a type up by its name at each call, and the controller's Read does not.
    public override bool KeyIsDown => _key != null && (byte)_gpio.Read(_wiring.Key) == 0;

    public override FontRom? Rom
    {
        get
        {
            Start();
            return _romChannel == null ? null : _rom ??= new FontRom(_romChannel, fastRead: false);
        }
    }

    public override BusKind Bus => _wiring.Bus;

    public override int ClockHz => Bus switch
    {
        BusKind.Spi => _wiring.SpiClockHz,
        BusKind.I2c => I2cClockHz,
        _ => 0,
    };

    public override DisplayBus OpenBus()
    {
        Pin? reset = Start();
        var opened = new ArrayList();
        try
        {
            return Bus switch
            {
                BusKind.Spi => OpenSpi(reset, opened),
                BusKind.I2c => OpenI2c(reset),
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

    public override void SetBacklight(bool on) => _backlight?.Write(on);

    public override void CollectGarbage() => _board.CollectGarbage();

    protected override SerialLink? OpenUart()
    {
        if (_wiring.ConsolePort == null)
        {
            return null;
        }

        try
        {
            _board.RouteConsole(_wiring);
            return new UartLink(_wiring.ConsolePort);
        }
        catch (Exception problem)
        {
            string pins = Signal("TX", _wiring.ConsoleTx) + " and " + Signal("RX", _wiring.ConsoleRx);
            throw SignalFault.CannotOpen(_wiring.ConsolePort + " with " + pins, problem);
        }
    }

    protected virtual SpiDevice CreateSpi(SpiConnectionSettings settings) => SpiDevice.Create(settings);

    protected virtual I2cDevice CreateI2c(I2cConnectionSettings settings) => I2cDevice.Create(settings);

    /// <summary>Opens what stays open for good. RES is the first, so the panel is in reset before any other pin moves.</summary>
    /// <returns>RES, or null where it is not wired.</returns>
    private Pin? Start()
    {
        if (_reset == null && !_started)
        {
            _board.Check(_wiring);
            _wiring.Validate();
            _reset = _wiring.Reset == Wiring.None ? null : new HeldResetLine(OpenOutput("RES", _wiring.Reset));
        }

        if (!_started)
        {
            _key ??= OpenKey();
            _backlight ??= _wiring.Backlight == Wiring.None ? null : OpenOutput("the backlight", _wiring.Backlight);
            _board.RouteBuses(_wiring);
            if (_wiring.RomChipSelect != Wiring.None)
            {
                _romChannel = NewSpiChannel("the font ROM's CS#", _wiring.RomChipSelect);
            }

            _started = true;
        }

        return _reset;
    }

    private SpiDisplayBus OpenSpi(Pin? reset, ArrayList opened)
    {
        // Opening the device sends bytes. With A0 high, a controller that has no RES takes them for harmless dots.
        Pin a0 = OpenOutput("A0", _wiring.A0, opened, high: true);
        SpiChannel panel = NewSpiChannel("CS", _wiring.ChipSelect);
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
    private I2cDisplayBus OpenI2c(Pin? reset)
    {
        var settings = new I2cConnectionSettings(_wiring.I2cBusId, I2cAddress);
        string pins = Signal("SDA", _wiring.I2cData) + " and " + Signal("SCL", _wiring.I2cClock);
        _i2cChannel = new I2cChannel("I2C bus " + _wiring.I2cBusId + " with " + pins, I2cAddress, () =>
        {
            _romChannel?.Close();
            return CreateI2c(settings);
        });
        return new I2cDisplayBus(_i2cChannel, reset);
    }

    private SpiChannel NewSpiChannel(string name, int chipSelect)
    {
        string signals = "SPI bus " + _wiring.SpiBusId + " with " + Signal(name, chipSelect);
        return new SpiChannel(signals, _wiring.SpiClockHz, () =>
        {
            _i2cChannel?.Close();
            return CreateSpi(SpiDisplayBus.Settings(_wiring.SpiBusId, chipSelect, _wiring.SpiClockHz));
        });
    }

    private ParallelDisplayBus OpenParallel(Pin? reset, ArrayList opened)
    {
        Pin? chipSelect = _wiring.ChipSelect == Wiring.None ? null : OpenOutput("CS", _wiring.ChipSelect, opened, high: true);
        Pin read = OpenOutput("RD", _wiring.Read, opened, high: Bus == BusKind.Parallel8080);
        Pin a0 = OpenOutput("A0", _wiring.A0, opened);
        var data = new Pin[8];
        for (int bit = 0; bit < data.Length; bit++)
        {
            data[bit] = OpenOutput("D" + bit, _wiring.Data[bit], opened);
        }

        // /WR is the last. If its rise reaches a chip that has no RES, that chip takes the harmless command 0x00.
        Pin write = OpenOutput("WR", _wiring.Write, opened, high: true);
        return new ParallelDisplayBus(Bus, reset, chipSelect, read, write, a0, data);
    }

    /// <param name="name">The signal.</param>
    /// <param name="pin">Its pin.</param>
    /// <param name="opened">The pins to close if a later one fails; this one is added.</param>
    /// <param name="high">The level that it idles at.</param>
    private GpioLine OpenOutput(string name, int pin, ArrayList? opened = null, bool high = false)
    {
        try
        {
            var line = new GpioLine(_gpio, pin, high);
            if (opened != null)
            {
                opened.Add(line);
            }

            return line;
        }
        catch (Exception problem)
        {
            throw SignalFault.CannotOpen(Signal(name, pin), problem);
        }
    }

    private GpioPin OpenKey()
    {
        try
        {
            return GpioLine.OpenPin(_gpio, _wiring.Key, _wiring.KeyHasResistor ? PinMode.Input : PinMode.InputPullUp);
        }
        catch (Exception problem)
        {
            throw SignalFault.CannotOpen(Signal("the key", _wiring.Key), problem);
        }
    }

    private string Signal(string name, int pin) => name + " on " + _board.NameOf(pin);
}
