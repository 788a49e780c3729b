namespace CogFirmware.Display;

/// <summary>One address on an I2C bus.</summary>
internal abstract class I2cPort
{
    public const string NotAcknowledged = "no acknowledge";

    public abstract int Address { get; }

    /// <summary>One transfer, from START to STOP.</summary>
    /// <returns>Null if all of it was acknowledged, and otherwise what went wrong.</returns>
    public abstract string? Write(byte[] bytes, int count);

    public virtual void Close()
    {
    }
}
