namespace CogFirmware.Simulator;

public delegate byte RomContents(int address);

/// <summary>The font ROM's SPI side: READ and FAST READ.</summary>
public sealed class RomModel(RuleLog rules)
{
    public const int Size = 0x40000;
    public const int MaxSpiHz = 30_000_000;

    private const int Read = 0x03;
    private const int FastRead = 0x0B;

    /// <summary>What the chip holds; null where none is fitted.</summary>
    public RomContents? Contents { get; set; }

    /// <summary>What MISO reads while nothing drives it.</summary>
    public byte IdleLevel { get; set; } = 0xFF;

    /// <summary>One chip select pulse.</summary>
    /// <returns>How many of the bytes were the request.</returns>
    public int Exchange(byte[] send, int offset, byte[] receive, int count)
    {
        // Creating an SpiDevice clocks zeros out under its chip select, which the chip ignores.
        int command = count == 0 ? 0 : send[offset];
        if (command != Read && command != FastRead && command != 0x00)
        {
            rules.Add(RuleLog.UndefinedCommand, "0x" + command.ToString("X2") + " is not a read command of the font ROM");
        }

        int header = command switch
        {
            Read => 4,
            FastRead => 5,
            _ => count,
        };
        header = header > count ? count : header;
        int address = header == count ? 0 : (send[offset + 1] << 16) | (send[offset + 2] << 8) | send[offset + 3];
        RomContents? contents = Contents;
        for (int i = 0; i < count; i++)
        {
            receive[i] = i < header || contents == null ? IdleLevel : contents(address++ & (Size - 1));
        }

        return header;
    }
}
