using CogFirmware.Simulator.Pictures;

namespace CogFirmware.Simulator;

/// <summary>Shows a changing picture in the terminal, and gives the user's own screen back afterwards.</summary>
public static class LiveView
{
    public const int FrameMs = 30;

    private const string OwnScreen = "\e[?1049h\e[?25l";
    private const string UsersScreen = "\e[?25h\e[?1049l";
    private const string ClearScreen = "\e[H\e[2J";

    /// <summary>The picture between two lines of text, at a size that fits the window.</summary>
    public static string Frame(string above, Picture picture, string below) =>
        $"{above}\n{TerminalPicture.Framed(picture, Console.WindowWidth, Console.WindowHeight - 2)}\n{below}";

    /// <summary>Runs until the user quits.</summary>
    /// <param name="step">Called before each frame, with the character that was typed, if any.</param>
    /// <param name="frame">The text to show.</param>
    public static void Run(Action<char?> step, Func<string> frame)
    {
        Console.TreatControlCAsInput = true;
        Console.Write(OwnScreen);
        try
        {
            string shown = "";
            for (char? typed = null; !MeansQuit(typed); typed = NextKey())
            {
                step(typed);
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
    private static char? NextKey()
    {
        if (Console.KeyAvailable)
        {
            return Console.ReadKey(intercept: true).KeyChar;
        }

        Thread.Sleep(FrameMs);
        return null;
    }

    // The last three are Escape, Ctrl+C and Ctrl+D.
    private static bool MeansQuit(char? typed) => typed is 'q' or 'Q' or '\e' or '\x03' or '\x04';
}
