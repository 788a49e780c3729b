namespace CogFirmware.Simulator;

/// <summary>Nine pages of bytes, stored by SEG output. It starts as noise, and knows which bytes have been written.</summary>
public sealed class DisplayRam
{
    public const int Pages = 9;

    public readonly byte[] Bytes;
    public readonly bool[] Written;

    public DisplayRam(int segments)
    {
        Bytes = new byte[Pages * segments];
        Written = new bool[Bytes.Length];
        Scramble(1);
    }

    /// <summary>A fault: the index of a byte that always holds 0, or -1.</summary>
    public int DeadByte { get; set; } = -1;

    public void Scramble(uint seed)
    {
        byte[] bytes = Bytes;
        for (int i = 0; i < bytes.Length; i++)
        {
            seed = (seed * 1664525) + 1013904223;
            bytes[i] = (byte)(seed >> 24);
        }
    }
}
