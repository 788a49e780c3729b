namespace CogFirmware.Station;

/// <summary>The console's wire.</summary>
internal abstract class SerialLink
{
    public const int BaudRate = 115_200;

    /// <summary>Takes what has arrived, without waiting.</summary>
    /// <returns>How many bytes.</returns>
    public abstract int Read(byte[] buffer);

    public abstract void Write(byte[] bytes);
}
