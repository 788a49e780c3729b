namespace CogFirmware.Bench.Captures;

/// <summary>Takes what was decoded from a logic analyser's capture, in the order in which it happened.</summary>
internal interface IBusTraffic
{
    /// <summary>Called once, before all else.</summary>
    /// <param name="hasReset">Whether the capture has a channel for RES.</param>
    /// <param name="timebase">What the times below mean. They are seconds wherever the capture gives a unit.</param>
    void Begin(bool hasReset, Timebase timebase);

    /// <summary>The level of RES at the start of the capture, and each change of it.</summary>
    /// <param name="time">The time as the capture gives it, which can be negative.</param>
    /// <param name="high">The new level.</param>
    void Reset(double time, bool high);

    /// <summary>One byte of four-wire SPI.</summary>
    /// <param name="time">The time of its last clock edge.</param>
    /// <param name="isData">The level of A0 at that edge.</param>
    /// <param name="value">The byte.</param>
    /// <param name="leastClockHz">The slowest clock that agrees with the samples, so that coarse sampling breaks no rule.</param>
    void SpiByte(double time, bool isData, byte value, double leastClockHz);

    /// <summary>One I2C write, from START to STOP or to a repeated START.</summary>
    /// <param name="time">The time of its START.</param>
    /// <param name="address">The 7-bit address.</param>
    /// <param name="acknowledged">Whether the address was acknowledged.</param>
    /// <param name="bytes">The bytes after the address.</param>
    /// <param name="leastClockHz">As for SPI.</param>
    void I2cWrite(double time, int address, bool acknowledged, byte[] bytes, double leastClockHz);
}
