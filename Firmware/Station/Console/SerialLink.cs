namespace CogFirmware.Station;

/// <summary>An open UART.</summary>
internal abstract class SerialLink
{
    public const int BaudRate = 115_200;

    /// <summary>How many bytes have arrived and have not been read.</summary>
    public abstract int Waiting { get; }

    /// <param name="buffer">It is filled from its start.</param>
    /// <param name="count">At most <see cref="Waiting"/>, because nanoFramework waits for the whole count.</param>
    /// <returns>How many bytes were read.</returns>
    public abstract int Read(byte[] buffer, int count);

    public abstract void Write(byte[] bytes, int offset, int count);

    public void Write(byte[] bytes) => Write(bytes, 0, bytes.Length);

    public abstract void Close();
}
