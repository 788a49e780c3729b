using System;
using nanoFramework.Hardware.Esp32;

namespace CogFirmware.Boards.Esp32;

/// <summary>An ESP32 can put a bus on any pins, but must be told before the bus is opened.</summary>
internal sealed partial class Esp32Routing(ProfileSource profile) : RunningBoard(profile)
{
    public override void RouteBuses(Pinout pinout)
    {
        bool spi1 = pinout.SpiBusId == 1;
        Route(pinout, Signal.Sck, spi1 ? DeviceFunction.SPI1_CLOCK : DeviceFunction.SPI2_CLOCK);
        Route(pinout, Signal.Mosi, spi1 ? DeviceFunction.SPI1_MOSI : DeviceFunction.SPI2_MOSI);
        Route(pinout, Signal.Miso, spi1 ? DeviceFunction.SPI1_MISO : DeviceFunction.SPI2_MISO);

        bool i2c1 = pinout.I2cBusId == 1;
        Route(pinout, Signal.Scl, i2c1 ? DeviceFunction.I2C1_CLOCK : DeviceFunction.I2C2_CLOCK);
        Route(pinout, Signal.Sda, i2c1 ? DeviceFunction.I2C1_DATA : DeviceFunction.I2C2_DATA);
    }

    private void Route(Pinout pinout, Signal signal, DeviceFunction function)
    {
        int pin = pinout[signal];
        if (pin == Pinout.None)
        {
            return;
        }

        try
        {
            Configuration.SetPinFunction(pin, function);
        }
        catch (Exception problem)
        {
            // An exception from native code has no text of its own.
            throw new InvalidOperationException(Signals.NameOf(signal) + " cannot be routed to " + NameOf(pin) + ".", problem);
        }
    }
}
