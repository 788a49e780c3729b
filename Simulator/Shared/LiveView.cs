using CogFirmware.Simulator.Pictures;

namespace CogFirmware.Simulator;

/// <summary>Shows a changing picture in the terminal, and gives the user's own screen back afterwards.</summary>
public static class LiveView
{
    public const int FrameMs = 30;

    private const char ControlC = '\x03';
    private const char ControlD = '\x04';
    private const string OwnScreen = "\e[?1049h\e[?25l";
    private const string UsersScreen = "\e[?25h\e[?1049l";
    private const string ClearScreen = "\e[H\e[2J";

    /// <summary>The picture between two lines of text, at a size that fits the window.</summary>
    public static string Frame(string above, Picture picture, string below) =>
        Frame(above, picture, below, Console.WindowWidth, Console.WindowHeight);

    /// <summary>The same, for a window of this many character cells. A size of 0 is unknown.</summary>
    public static string Frame(string above, Picture picture, string below, int columns, int rows)
    {
        string[] lines = $"{above}\n{TerminalPicture.Framed(picture, columns, rows - 2)}\n{below}".Split('\n');
        if (rows > 2 && lines.Length > rows)
        {
            // Otherwise the top of the picture would scroll away, and nothing would say so.
            lines = [.. lines[..(rows - 2)], $"Make the window {lines.Length} rows high to see it all.", below];
        }

        return string.Join('\n', lines);
    }

    /// <summary>Runs until the user types q, Escape, Ctrl+C or Ctrl+D.</summary>
    /// <param name="step">Called before each frame, with the character that was typed, if any.</param>
    /// <param name="frame">The text to show.</param>
    public static void Run(Action<char?> step, Func<string> frame)
    {
        bool StepUnlessQuit(ConsoleKeyInfo? key)
        {
            if (key?.KeyChar is 'q' or 'Q' or '\e' or ControlD)
            {
                return false;
            }

            step(key?.KeyChar);
            return true;
        }

        RunWithKeys(StepUnlessQuit, frame);
    }

    /// <summary>Runs until <paramref name="step"/> returns false, or the user types Ctrl+C.</summary>
    /// <param name="step">Called before each frame, with the key that was pressed, if any.</param>
    /// <param name="frame">The text to show.</param>
    public static void RunWithKeys(Func<ConsoleKeyInfo?, bool> step, Func<string> frame)
    {
        Console.TreatControlCAsInput = true;
        Console.Write(OwnScreen);
        try
        {
            string shown = "";
            for (ConsoleKeyInfo? key = null; key?.KeyChar != ControlC && step(key); key = NextKey())
            {
                string next = frame();
                if (next != shown)
                {
                    Console.Write(ClearScreen + next);
                    shown = next;
                }
            }
        }
        finally
        {
            Console.Write(UsersScreen);
            Console.TreatControlCAsInput = false;
        }
    }

    // Keys that are already waiting are taken at once, so that a held key does not pile up.
    private static ConsoleKeyInfo? NextKey()
    {
        if (Console.KeyAvailable)
        {
            return Console.ReadKey(intercept: true);
        }

        Thread.Sleep(FrameMs);
        return null;
    }
}
