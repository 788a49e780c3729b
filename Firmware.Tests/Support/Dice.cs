namespace CogFirmware.Tests;

/// <summary>Seeded random numbers that are the same on every runtime.</summary>
internal sealed class Dice(uint seed)
{
    public int Next(int from, int to)
    {
        seed = (seed * 1103515245) + 12345;
        return from + (int)((seed >> 8) % (uint)(to - from + 1));
    }

    public byte[] Bytes(int count)
    {
        var bytes = new byte[count];
        for (int i = 0; i < count; i++)
        {
            bytes[i] = (byte)Next(0, 255);
        }

        return bytes;
    }
}
