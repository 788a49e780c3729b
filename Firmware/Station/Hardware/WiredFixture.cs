using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>A fixture made of System.Device objects: a board's own, or the simulator's.</summary>
internal class WiredFixture : Fixture
{
    // nanoFramework opens an I2C device in fast mode.
    private const int I2cClockHz = 400_000;

    private readonly Wiring _wiring;
    private readonly GpioController _gpio;
    private readonly GpioPin _key;
    private readonly GpioPin? _backlight;
    private FontRom? _rom;

    public WiredFixture(Wiring wiring, GpioController gpio)
    {
        wiring.Validate();
        _wiring = wiring;
        _gpio = gpio;
        I2cAddress = wiring.I2cAddress;
        _key = gpio.OpenPin(wiring.Key, wiring.KeyHasResistor ? PinMode.Input : PinMode.InputPullUp);
        _backlight = wiring.Backlight == Wiring.None ? null : gpio.OpenPin(wiring.Backlight, PinMode.Output);
    }

    public override bool KeyIsDown => _key.Read() == PinValue.Low;

    public override FontRom? Rom => OpenRom();

    public override BusKind Bus => _wiring.Bus;

    public override int ClockHz => Bus == BusKind.Spi ? _wiring.SpiClockHz : Bus == BusKind.I2c ? I2cClockHz : 0;

    public override DisplayBus OpenBus()
    {
        // Creating a device sends bytes, so both exist before the panel is reset.
        OpenRom();
        Wiring pins = _wiring;
        if (Wiring.IsParallel(Bus))
        {
            return new ParallelDisplayBus(Bus, _gpio, pins.Data, pins.A0, pins.Write, pins.Read, pins.Reset, pins.ChipSelect);
        }

        return Bus == BusKind.I2c
            ? new I2cDisplayBus(CreateI2c(new I2cConnectionSettings(pins.I2cBusId, I2cAddress)), _gpio, pins.Reset)
            : new SpiDisplayBus(CreateSpi(SpiSettings(pins.ChipSelect)), _gpio, pins.A0, pins.Reset);
    }

    public override SerialLink? OpenConsole() => _wiring.ConsolePort == null ? null : new UartLink(_wiring.ConsolePort);

    public override void SetBacklight(bool on) => _backlight?.Write(on);

    protected virtual SpiDevice CreateSpi(SpiConnectionSettings settings) => SpiDevice.Create(settings);

    protected virtual I2cDevice CreateI2c(I2cConnectionSettings settings) => I2cDevice.Create(settings);

    private FontRom? OpenRom() =>
        _wiring.RomChipSelect == Wiring.None ? null : _rom ??= new FontRom(CreateSpi(SpiSettings(_wiring.RomChipSelect)));

    private SpiConnectionSettings SpiSettings(int chipSelect) => SpiDisplayBus.Settings(_wiring.SpiBusId, chipSelect, _wiring.SpiClockHz);
}
