using CogFirmware.Station;

namespace CogFirmware.Boards.Stm32;

// Only this file chooses the application. No other file of a board knows the station.
internal static class Program
{
    public static void Main() => Board.Run(ThisBoard.Panel, ThisBoard.Connect());
}
