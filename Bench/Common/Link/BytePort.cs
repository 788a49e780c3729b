namespace CogFirmware.Bench;

/// <summary>An open serial port. A read or a write throws <see cref="LinkException"/> if the port has gone.</summary>
public abstract class BytePort : IDisposable
{
    public abstract string Name { get; }

    /// <summary>The clock that a read's wait passes on.</summary>
    public virtual TimeProvider Time => TimeProvider.System;

    /// <returns>False if the adapter cannot do that rate.</returns>
    public abstract bool TrySetBaudRate(int rate);

    /// <summary>Returns as soon as there are bytes, or with none after a short wait.</summary>
    public abstract byte[] Read();

    public abstract void Write(byte[] bytes);

    public virtual void Pause(int milliseconds) => Thread.Sleep(milliseconds);

    /// <summary>Opens the port again after it has gone. If it is not back yet, this returns false after a short wait.</summary>
    public abstract bool TryReopen();

    public abstract void Dispose();
}
