namespace CogFirmware.Simulator;

/// <summary>The I2C interface of the ST7567A and the ST7567S.</summary>
public static class I2cDecoder
{
    public delegate void Receiver(bool isData, byte[] bytes, int offset, int count);

    /// <summary>One write, from START to STOP.</summary>
    /// <returns>Whether it was acknowledged.</returns>
    public static bool Write(SimulatedModule module, int address, byte[] bytes, int count)
    {
        if (!module.Spec.Chip.HasI2c || address != module.I2cAddress || module.Controller.InReset)
        {
            return false;
        }

        Split(bytes, count, module.Write);
        module.EndTransfer();
        return true;
    }

    /// <summary>Splits the bytes after the address into commands and data, by their control bytes.</summary>
    public static void Split(byte[] bytes, int count, Receiver receive)
    {
        // Bit 7 of a control byte: only one byte follows before the next control byte. Bit 6: it is data.
        for (int at = 0; at + 1 < count;)
        {
            int control = bytes[at++];
            int length = (control & 0x80) != 0 ? 1 : count - at;
            receive((control & 0x40) != 0, bytes, at, length);
            at += length;
        }
    }
}
