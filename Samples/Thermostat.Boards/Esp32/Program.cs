using nanoFramework.Hardware.Esp32;

namespace Thermostat;

internal static class Program
{
    public static void Main()
    {
        Configuration.SetPinFunction(19, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(25, DeviceFunction.SPI1_MISO);
        Board.Run(spiBus: 1, chipSelect: 18, romChipSelect: 32, a0: 26, reset: 27, backlight: 4, keyPin: 33);
    }
}
