namespace CogFirmware.Bench.Runs;

internal static class SimulatedGlass
{
    /// <summary>What the glass of the board's module shows now.</summary>
    public static Picture Look(this SimulatedBoard board) => Picture.Of(board.Module);
}
