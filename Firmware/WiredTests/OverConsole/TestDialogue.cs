namespace CogFirmware.WiredTests;

/// <summary>What "cog test" and the board say to each other, beside the launcher's results. Both compile this file.</summary>
internal static class TestDialogue
{
    /// <summary>Sent to the board.</summary>
    public const string Request = "run-tests";

    /// <summary>Over USB, this asks for each line after the first.</summary>
    public const string Next = "next-line";

    /// <summary>The refusal of any other command, and of <see cref="Next"/> after a reset.</summary>
    public const string NotRunning = "The board holds the wired tests, and they are not running.";

    /// <summary>The board's first line, followed by the module and the bus.</summary>
    public const string Begin = "Testing ";

    /// <summary>A line for each test, followed by its name. They all come before the first result.</summary>
    public const string Planned = "Will run ";

    /// <summary>The board's last line.</summary>
    public const string End = "End of tests";
}
