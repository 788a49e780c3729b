using CogFirmware.Boards;
using CogFirmware.Boards.Stm32;
using CogFirmware.Station;

namespace CogFirmware.WiredTests;

internal static partial class WiredBoard
{
    private static Setup Setup => Choice.Setup;

    private static BoardSupport Support => new RunningBoard(() => Setup.Board);
}
