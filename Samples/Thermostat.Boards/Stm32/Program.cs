namespace Thermostat;

internal static class Program
{
    // The Arduino header of the STM32F769I Discovery. SPI bus 2 is on D11 (MOSI), D12 (MISO) and D13 (SCK).
    public static void Main() => Board.Run(
        spiBus: 2,
        chipSelect: Pin('A', 11),    // D10
        romChipSelect: Pin('J', 3),  // D7
        a0: Pin('H', 6),             // D9
        reset: Pin('J', 4),          // D8
        backlight: Pin('F', 6),      // D3
        keyPin: Pin('J', 1));        // D2

    private static int Pin(char port, int pad) => ((port - 'A') * 16) + pad;
}
