using System;
using System.IO.Ports;
using nanoFramework.Hardware.Esp32;

namespace CogFirmware.Boards.Esp32;

// A program with no console can leave this file out. It then needs no System.IO.Ports.
internal sealed partial class Esp32Routing
{
    public override void RouteConsole(Pinout pinout)
    {
        // The console is opened even when the rest of the wiring is refused, to say why. Its own pins must be sound.
        BoardProfile board = Profile;
        board.CheckConsole(pinout);
        if (board.IsBridgePin(pinout[Signal.Tx]) || board.IsBridgePin(pinout[Signal.Rx]))
        {
            RequireFreeBridge();
        }

        bool com2 = pinout.ConsolePort == "COM2";
        Route(pinout, Signal.Tx, com2 ? DeviceFunction.COM2_TX : DeviceFunction.COM3_TX);
        Route(pinout, Signal.Rx, com2 ? DeviceFunction.COM2_RX : DeviceFunction.COM3_RX);
    }

    // Taking COM1's pins while it carries deployment would lock nanoff out. The firmware refuses COM1 at just those times.
    private static void RequireFreeBridge()
    {
        try
        {
            using var port = new SerialPort("COM1");
            port.Open();
        }
        catch (Exception problem)
        {
            throw new InvalidOperationException(
                "TX and RX are busy with deployment. Join the chip's own USB port to a PC and reset it, or choose other pins.",
                problem);
        }
    }
}
