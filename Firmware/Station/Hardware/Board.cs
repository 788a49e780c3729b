using System;
using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>What a board project's <c>Main</c> calls.</summary>
public static class Board
{
    /// <summary>
    /// Runs the station, and never returns. Wrong wiring is reported on the debug output and on the console, once a second,
    /// so that a terminal which is attached later still sees it.
    /// </summary>
    public static void Run(Panel panel, Wiring wiring)
    {
        Require.NotNull(nameof(panel), panel);
        Require.NotNull(nameof(wiring), wiring);
        Run(panel, new Connection(wiring.ToPinout(), wiring.ToBoardSupport()));
    }

    internal static void Run(Panel panel, Connection connection)
    {
        Require.NotNull(nameof(panel), panel);
        Console.WriteLine("CogFirmware " + Product.Version + ": " + panel.Name + " on " + BusNames.Of(connection.Pinout.Bus));
        new StationLoop(new WiredFixture(connection), panel).Run();
    }
}
