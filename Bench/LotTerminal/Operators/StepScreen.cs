using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>
/// Shows a step. In a real terminal it is one screen that fits the window, and is drawn again as it changes.
/// In a log it is printed once.
/// </summary>
/// <param name="simulated">The board whose glass is drawn in the terminal, or null where there is a real one to look at.</param>
internal sealed class StepScreen(Lot lot, ExpectedPictures pictures, Terminal terminal, SimulatedBoard? simulated)
{
    // The title, the caption, a notice, and three for the prompt.
    private const int RowsOfText = 6;
    private const int BrailleRows = 4;
    private const int FrameCells = 2;

    // How far the simulated board runs between two polls, besides the time that the poll itself takes there.
    private const int SimulatedMsPerPoll = 70;

    // A simulated glass looks right within this much of its best V0.
    private const double GoodWithinVolts = 0.08;

    private string _drawn = "";

    /// <summary>A line that stays on the screen until the next answer.</summary>
    public string Notice { get; set; } = "";

    /// <summary>Whether the expected picture is shown in place of the simulated glass, where only one fits.</summary>
    public bool PrefersExpected { get; set; }

    /// <summary>Whether the right part is shown of a picture that is too wide for the window.</summary>
    public bool ShowsRightPart { get; set; }

    /// <summary>The contrast in the simulated picture that was drawn last. Null where the operator looks at real glass.</summary>
    public int? VolumeShown { get; private set; }

    private Panel Panel => lot.Module.Panel;

    public void Warn(string message)
    {
        Notice = message;
        terminal.Warn(message);
    }

    public void Tell(string message)
    {
        Notice = message;
        if (!terminal.IsInteractive)
        {
            terminal.Out.WriteLine(message);
        }
    }

    /// <summary>Shows the step before a question. A log gets a picture only if <paramref name="isNew"/>.</summary>
    public void Show(BoardStatus status, bool isNew)
    {
        if (terminal.IsInteractive)
        {
            _drawn = "";
            Draw(status, "");
        }
        else if (isNew && status.State != BoardState.Failing)
        {
            Print(status);
        }
    }

    /// <summary>While a question waits: lets simulated time pass.</summary>
    public void LetTimePass()
    {
        if (terminal.IsInteractive)
        {
            simulated?.Run(SimulatedMsPerPoll);
        }
    }

    /// <summary>Draws the screen again if it has changed.</summary>
    /// <param name="status">The board's latest status.</param>
    /// <param name="pending">The prompt, and what has been typed after it.</param>
    public void Draw(BoardStatus status, string pending)
    {
        if (!terminal.IsInteractive)
        {
            return;
        }

        int columns = terminal.Window.Columns;
        string[] text = [Caption(status), UserText.Printable(Notice)];
        string screen = string.Join('\n', [.. Pictures(status), .. text.Select(line => Cut(line, columns))]) + "\n";
        if (screen != _drawn)
        {
            // From the top left, erasing the rest of each line and then all below. Clearing first would flicker.
            _drawn = screen;
            terminal.Out.Write("\e[H" + (screen + pending).Replace("\n", "\e[K\n") + "\e[J");
            terminal.Out.Flush();
        }
    }

    private static string Cut(string line, int columns) => line.Length < columns ? line : line[..(columns - 1)];

    private void Print(BoardStatus status)
    {
        const int RowsForPictures = 18;
        string Framed(Picture picture) =>
            TerminalPicture.Framed(picture, int.MaxValue, simulated is null ? RowsForPictures : RowsForPictures / 2);
        if (status.State == BoardState.Step)
        {
            Picture expected = pictures.Of(status.Step, status.Volume);
            terminal.Out.WriteLine($"\n{Title(status)}. The glass should show:\n{Framed(expected)}");
        }

        if (simulated is not null)
        {
            terminal.Out.WriteLine($"The simulated glass shows:\n{Framed(LookAtGlass(simulated, status))}");
        }

        terminal.Out.WriteLine(Caption(status));
    }

    private Picture LookAtGlass(SimulatedBoard board, BoardStatus status)
    {
        VolumeShown = status.Step.SweepsContrast ? board.Module.Controller.Registers.Volume : null;
        return board.Look();
    }

    private string Title(BoardStatus status)
    {
        Step[] steps = Steps.For(Panel.HasFontRom);
        return $"Step {Array.FindIndex(steps, step => step.Name == status.StepName) + 1} of {steps.Length}, {status.StepName}";
    }

    private IEnumerable<string> Pictures(BoardStatus status)
    {
        string unit = $"Unit {lot.Attempt?.Begin.Number}.";
        int rows = terminal.Window.Rows - RowsOfText;
        if (status.State == BoardState.Code)
        {
            // There is no expected picture: only the glass may show the code.
            string heading = $"{unit} The steps are done.";
            return [simulated is null ? heading : Framed($"{heading} Simulated glass", simulated.Look(), rows, ShowsRightPart)];
        }

        string title = $"{unit} {Title(status)}.";
        Picture expected = pictures.Of(status.Step, status.Volume);
        if (simulated is null)
        {
            return [Framed($"{title} The glass should show", expected, rows, ShowsRightPart)];
        }

        // The walking line is followed across a picture that is too wide.
        GlassLine walker = simulated.Station.Inspection.Walker.Line;
        bool isWalking = status.State == BoardState.Walk;
        bool right = isWalking ? walker.IsColumn && walker.Number >= Panel.Width / 2 : ShowsRightPart;
        Picture glass = LookAtGlass(simulated, status);
        int rowsForEach = (rows - 1) / 2;
        if (!isWalking && (Panel.Height / BrailleRows) + FrameCells <= rowsForEach)
        {
            return
            [
                Framed($"{title} The glass should show", expected, rowsForEach, right),
                Framed("The simulated glass shows", glass, rowsForEach, right),
            ];
        }

        return PrefersExpected && !isWalking
            ? [Framed($"{title} Should be (e: glass)", expected, rows, right)]
            : [Framed($"{title} Simulated (e: expected)", glass, rows, right)];
    }

    private string Framed(string heading, Picture picture, int rows, bool right)
    {
        int columns = terminal.Window.Columns;
        int dots = Math.Clamp(2 * (columns - FrameCells), 2, picture.Width + 1);
        if (dots < picture.Width)
        {
            Picture whole = picture;
            int left = right ? whole.Width - dots : 0;
            picture = new Picture(dots, whole.Height, (x, y) => whole[left + x, y]);
            heading += right ? " (<: left)" : " (>: right)";
        }

        return $"{Cut(heading, columns)}\n{TerminalPicture.Framed(picture, columns, Math.Max(1, rows))}";
    }

    private string Caption(BoardStatus status)
    {
        if (status.State == BoardState.Code)
        {
            return "Type the code that the glass shows. It proves that the panel has a picture.";
        }

        Step step = status.Step;
        return status.State switch
        {
            BoardState.Walk when simulated is not null =>
                $"At {simulated.Station.Inspection.Walker.Line.Name}. An open line vanishes, and a shorted one doubles.",
            BoardState.Walk => "A line is crossing the glass. An open line vanishes, and a shorted one doubles.",
            BoardState.Failing => $"This pattern is made to show: {step.Defect}.",
            _ when step.SweepsContrast && simulated is not null =>
                $"{step.Caption} At {VolumeShown} it looks {Shade(simulated)}.",
            _ when step.NeedsRom && simulated is null => step.Caption + " Real letters differ in shape.",
            _ => step.Caption,
        };
    }

    // A terminal cannot show a shade.
    private static string Shade(SimulatedBoard board) => (board.Module.Controller.Volts - board.Module.BestVolts) switch
    {
        < -GoodWithinVolts => "pale",
        > GoodWithinVolts => "dark",
        _ => "right",
    };
}
