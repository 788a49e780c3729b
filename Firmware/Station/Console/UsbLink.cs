namespace CogFirmware.Station;

/// <summary>The console on the board's own USB port. It carries whole lines, and only those of a program.</summary>
internal abstract class UsbLink
{
    /// <summary>Whether a line has arrived that has not been taken.</summary>
    public abstract bool HasLine { get; }

    public abstract string TakeLine();

    public abstract void WriteLine(string line);
}
