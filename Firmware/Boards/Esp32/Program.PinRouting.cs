using CogFirmware.Station;
using nanoFramework.Hardware.Esp32;

namespace CogFirmware.Boards.Esp32;

// Apart from Program.cs, so that the tests can use its pins on a target that lacks nanoFramework.Hardware.Esp32.
internal static partial class Program
{
    // An ESP32 can put a bus on any pins, but must be told before the bus is opened.
    static partial void RoutePins(Wiring wiring)
    {
        bool spi1 = wiring.SpiBusId == 1;
        Route(wiring.SpiClock, spi1 ? DeviceFunction.SPI1_CLOCK : DeviceFunction.SPI2_CLOCK);
        Route(wiring.SpiMosi, spi1 ? DeviceFunction.SPI1_MOSI : DeviceFunction.SPI2_MOSI);
        Route(wiring.SpiMiso, spi1 ? DeviceFunction.SPI1_MISO : DeviceFunction.SPI2_MISO);

        bool i2c1 = wiring.I2cBusId == 1;
        Route(wiring.I2cClock, i2c1 ? DeviceFunction.I2C1_CLOCK : DeviceFunction.I2C2_CLOCK);
        Route(wiring.I2cData, i2c1 ? DeviceFunction.I2C1_DATA : DeviceFunction.I2C2_DATA);

        bool com2 = wiring.ConsolePort == "COM2";
        Route(wiring.ConsoleTx, com2 ? DeviceFunction.COM2_TX : DeviceFunction.COM3_TX);
        Route(wiring.ConsoleRx, com2 ? DeviceFunction.COM2_RX : DeviceFunction.COM3_RX);
    }

    private static void Route(int pin, DeviceFunction function)
    {
        if (pin != Wiring.None)
        {
            Configuration.SetPinFunction(pin, function);
        }
    }
}
