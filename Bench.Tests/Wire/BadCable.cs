namespace CogFirmware.Bench.Tests.Wire;

internal static class BadCable
{
    /// <summary>Makes the board's port lose a byte now and then, in both directions.</summary>
    public static StandInBoard LosingBytes(this StandInBoard board, Random dice, int oneInPackets)
    {
        byte[] Lose(byte[] bytes)
        {
            // Half of the losses are in the first bytes of a payload, where a request has its address.
            int at = dice.Next(2) == 0 ? dice.Next(bytes.Length) : Math.Min(32 + dice.Next(4), bytes.Length - 1);
            return dice.Next(oneInPackets) == 0 ? [.. bytes[..at], .. bytes[(at + 1)..]] : bytes;
        }

        (board.Inbound, board.Outbound) = (Lose, Lose);
        return board;
    }
}
