using System;
using CogFirmware.Display;

namespace CogFirmware.Boards;

/// <summary>
/// What is connected to which pin. It is all that a running program keeps of its setup, because a board's profile takes
/// too much heap.
/// </summary>
internal sealed class Pinout(BusKind bus, PinMap pins)
{
    /// <summary>For a signal that is not wired.</summary>
    public const int None = -1;

    public BusKind Bus => bus;

    public int SpiBusId { get; init; } = 1;

    /// <summary>The one clock of the panel and the font ROM.</summary>
    public int SpiClockHz { get; init; } = SpiDisplayBus.DefaultClockHz;

    public int I2cBusId { get; init; } = 1;

    public int I2cAddress { get; init; } = 0x3C;

    /// <summary>Whether the key's pin has no pull-up of its own, so that a resistor is fitted.</summary>
    public bool KeyHasResistor { get; init; }

    /// <summary>The UART of the serial console, or null.</summary>
    public string? ConsolePort { get; init; }

    /// <summary>The signal's pin, or <see cref="None"/> where it has none or is not used.</summary>
    public int this[Signal signal]
    {
        get => Uses(signal) ? pins[signal] : None;
        set => pins[signal] = value;
    }

    public static bool IsParallel(BusKind bus) => bus == BusKind.Parallel6800 || bus == BusKind.Parallel8080;

    /// <summary>The font ROM is on SPI whichever bus the panel is on. An ESP32 opens no SPI bus without MISO.</summary>
    public bool Uses(Signal signal) => signal switch
    {
        Signal.Res or Signal.Key or Signal.RomCs or Signal.Backlight => true,
        Signal.A0 or Signal.Cs => bus != BusKind.I2c,
        Signal.Sck or Signal.Mosi or Signal.Miso => bus == BusKind.Spi || pins[Signal.RomCs] != None,
        Signal.Scl or Signal.Sda => bus == BusKind.I2c,
        Signal.Tx or Signal.Rx => ConsolePort != null,
        _ => IsParallel(bus),
    };

    /// <summary>Refuses a bus or an address that is wrong on every board.</summary>
    public void CheckBus()
    {
        if (bus == BusKind.I2c)
        {
            I2cDisplayBus.ValidateAddress(I2cAddress);
        }
        else if (bus != BusKind.Spi && !IsParallel(bus))
        {
            throw new ArgumentException("Wiring: Bus must be exactly one of Spi, I2c, Parallel6800 and Parallel8080.");
        }
    }
}
