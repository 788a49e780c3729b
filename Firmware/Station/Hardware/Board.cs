using System;
using System.Device.Gpio;
using System.Threading;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>What a board project's <c>Main</c> calls.</summary>
public static class Board
{
    private const int RepeatComplaintMs = 5000;

    /// <summary>Runs the station, and never returns. Wrong wiring is reported on the debug output, over and over.</summary>
    public static void Run(Panel panel, Wiring wiring)
    {
        StationLoop station;
        try
        {
            station = new StationLoop(new WiredFixture(wiring, new GpioController()), panel);
        }
        catch (Exception problem)
        {
            // Repeated, so that a terminal or debugger that is attached later still sees it.
            while (true)
            {
                Console.WriteLine("CogFirmware cannot start. " + problem.Message);
                Thread.Sleep(RepeatComplaintMs);
            }
        }

        Console.WriteLine("CogFirmware " + Product.Version + ": " + panel.Name + " on " + BusNames.Of(wiring.Bus));
        station.Run();
    }
}
