using System;
using System.Threading;
using CogFirmware.Display;

namespace CogFirmware.Boards;

internal delegate ICogApplication ApplicationSource(CogBoard board);

/// <summary>Runs a user's application on a board. "cog flash --app" writes the Main that calls it.</summary>
internal static class ApplicationHost
{
    private const int StepMs = 20;
    private const int ReportMs = 1000;

    /// <summary>Never returns. A fault is printed once a second, so that a terminal which is attached later sees it.</summary>
    public static void Run(Panel panel, Connection connection, ApplicationSource create)
    {
        CogBoard board = Open(panel, connection);
        string fault = "Stopped: " + Describe(RunUntilFault(board, create));
        connection.Board.CollectGarbage();
        Show(fault, board);
        while (true)
        {
            Report(fault);
        }
    }

    // It keeps trying, so a module that is plugged in late still starts.
    private static ConnectedBoard Open(Panel panel, Connection connection)
    {
        CogDisplay? display = null;
        while (true)
        {
            try
            {
                connection.Board.CollectGarbage();
                display ??= new CogDisplay(panel, connection.OpenBus(connection.Pinout.I2cAddress));
                return new ConnectedBoard(connection, display, panel.HasFontRom ? connection.Rom : null) { Backlight = true };
            }
            catch (Exception problem)
            {
                Report(Problem.Describe(problem));
            }
        }
    }

    private static Exception RunUntilFault(CogBoard board, ApplicationSource create)
    {
        try
        {
            ICogApplication application = create(board);
            while (true)
            {
                application.Step();
                Thread.Sleep(StepMs);
            }
        }
        catch (Exception problem)
        {
            return problem;
        }
    }

    private static string Describe(Exception problem) => Problem.Describe(problem) ?? problem.GetType().Name;

    // With no debugger, an STM32 prints nothing. The glass is then the only place where a fault can be seen.
    private static void Show(string fault, CogBoard board)
    {
        try
        {
            board.Backlight = true;
            CogDisplay display = board.Display;
            display.PowerUp();
            display.IsOn = true;
            display.Canvas.ResetClip();
            display.Canvas.Clear();
            display.Canvas.DrawText(Fonts.Ascii5x7.Wrap(fault, display.Canvas.Width), Fonts.Ascii5x7, 0, 0);
            display.Flush();
        }
        catch (Exception problem)
        {
            Report(Problem.Describe(problem));
        }
    }

    private static void Report(string text)
    {
        Console.WriteLine(text);
        Thread.Sleep(ReportMs);
    }
}
