using System.Device.Gpio;
using System.Device.Spi;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>A fixture made of System.Device objects: a board's own, or the simulator's.</summary>
internal class WiredFixture : Fixture
{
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
        _key = gpio.OpenPin(wiring.Key, wiring.KeyHasResistor ? PinMode.Input : PinMode.InputPullUp);
        _backlight = wiring.Backlight == Wiring.None ? null : gpio.OpenPin(wiring.Backlight, PinMode.Output);
    }

    public override bool KeyIsDown => _key.Read() == PinValue.Low;

    public override FontRom? Rom => OpenRom();

    public override DisplayBus OpenBus()
    {
        // Creating a device sends bytes, so both exist before the panel is reset.
        OpenRom();
        return new SpiBus(CreateSpi(SpiSettings(_wiring.ChipSelect)), _gpio, _wiring.A0, _wiring.Reset);
    }

    public override void SetBacklight(bool on) => _backlight?.Write(on);

    protected virtual SpiDevice CreateSpi(SpiConnectionSettings settings) => SpiDevice.Create(settings);

    private FontRom? OpenRom() =>
        _wiring.RomChipSelect == Wiring.None ? null : _rom ??= new FontRom(CreateSpi(SpiSettings(_wiring.RomChipSelect)));

    private SpiConnectionSettings SpiSettings(int chipSelect) => SpiBus.Settings(_wiring.SpiBusId, chipSelect, _wiring.SpiClockHz);
}
