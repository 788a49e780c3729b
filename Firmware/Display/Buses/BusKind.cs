using System;

namespace CogFirmware.Display;

/// <summary>The ways to connect a module.</summary>
[Flags]
public enum BusKind
{
    /// <summary>Four-wire SPI: clock, data, chip select and A0.</summary>
    Spi = 1,

    /// <summary>I2C.</summary>
    I2c = 2,

    /// <summary>Eight-bit parallel with E and R/W.</summary>
    Parallel6800 = 4,

    /// <summary>Eight-bit parallel with /RD and /WR.</summary>
    Parallel8080 = 8,
}
