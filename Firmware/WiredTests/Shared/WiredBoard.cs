using System;
using CogFirmware.Boards;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.WiredTests;

internal delegate void OutputWriter(string line);

/// <summary>The board that the tests run on, wired as its Choice.cs says.</summary>
internal static class WiredBoard
{
    private static Fixture? s_fixture;

    /// <summary>There is one for the whole run, because it keeps RES and the key open.</summary>
    public static Fixture Fixture => s_fixture ??= new WiredFixture(ThisBoard.Connect());

    public static Panel Panel => ThisBoard.Panel;

    /// <summary>The port that asked for the tests. An STM32 discards the debug output if no debugger is attached.</summary>
    public static OutputWriter? Output { get; set; }

    /// <summary>Writes a line to the debug output, and to <see cref="Output"/>.</summary>
    public static void Print(string line)
    {
        Console.WriteLine(line);
        Output?.Invoke(line);
    }
}
