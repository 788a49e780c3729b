namespace CogFirmware.Simulator;

/// <summary>Hears what reaches a module, with the bus's own framing taken off.</summary>
public abstract class BusListener
{
    public abstract void Reset(bool high);

    /// <summary>Bytes for the controller. One transfer may come in several pieces.</summary>
    public abstract void Bytes(bool isData, byte[] bytes, int offset, int count);

    public abstract void EndTransfer();

    public abstract void RomRead(byte[] request, int offset, int requestLength, int bytesRead);
}
