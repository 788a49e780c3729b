using CogFirmware.Boards.Esp32;
using CogFirmware.Display;

namespace CogFirmware.Boards;

/// <summary>What an application gets of the board that Choice.cs describes. Each family of boards has this class.</summary>
internal static class ThisBoard
{
    public static Panel Panel => Choice.Setup.Panel;

    /// <summary>Call it once, because a connection keeps RES and the key open.</summary>
    // The setup is not kept in a variable, because that would keep it on the heap.
    public static Connection Connect() => new(Choice.Setup.ToPinout(), new Esp32Routing(() => Choice.Setup.Board));
}
