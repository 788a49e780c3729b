using System;
using System.Device.Gpio;
using System.Device.Spi;
using System.Threading;
using CogFirmware.Display;

namespace Thermostat;

/// <summary>
/// An HJ12864-COG-7 on SPI, with a key from a pin to ground. Only the .nfproj files need this class: "cog flash" has its own.
/// </summary>
internal sealed class Board(CogDisplay display, FontRom rom, GpioPin key, GpioPin light) : CogBoard(display, rom)
{
    private const int StepMs = 20;

    private readonly long _startTicks = DateTime.UtcNow.Ticks;
    private bool _backlight;

    public override bool KeyIsDown => key.Read() == PinValue.Low;

    public override long Milliseconds => (DateTime.UtcNow.Ticks - _startTicks) / TimeSpan.TicksPerMillisecond;

    public override bool Backlight
    {
        get => _backlight;
        set
        {
            _backlight = value;
            light.Write(value ? PinValue.High : PinValue.Low);
        }
    }

    public static void Run(int spiBus, int chipSelect, int romChipSelect, int a0, int reset, int backlight, int keyPin)
    {
        var gpio = new GpioController();
        var bus = SpiDisplayBus.Open(SpiDisplayBus.Settings(spiBus, chipSelect), gpio, a0, reset);
        using var rom = new FontRom(SpiDevice.Create(SpiDisplayBus.Settings(spiBus, romChipSelect)));
        using var display = new CogDisplay(Panel.Hj12864Cog7, bus);
        using GpioPin key = gpio.OpenPin(keyPin, PinMode.InputPullUp);
        using GpioPin light = gpio.OpenPin(backlight, PinMode.Output);

        var app = new ThermostatApp(new Board(display, rom, key, light) { Backlight = true });
        while (true)
        {
            app.Step();
            Thread.Sleep(StepMs);
        }
    }
}
