namespace CogFirmware.Display;

/// <summary>One chip select on an SPI bus.</summary>
internal abstract class SpiPort
{
    public abstract int ClockHz { get; }

    /// <summary>Clocks <paramref name="count"/> bytes out and as many in, under one chip select pulse.</summary>
    public abstract void Exchange(byte[] send, int offset, byte[] receive, int count);

    public virtual void Close()
    {
    }
}
