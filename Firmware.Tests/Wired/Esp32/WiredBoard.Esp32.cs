using CogFirmware.Boards;
using CogFirmware.Boards.Esp32;
using CogFirmware.Station;

namespace CogFirmware.WiredTests;

internal static partial class WiredBoard
{
    private static Setup Setup => Choice.Setup;

    private static BoardSupport Support => new Esp32Routing(() => Setup.Board);
}
