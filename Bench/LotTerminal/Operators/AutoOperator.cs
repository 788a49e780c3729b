using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>Judges simulated glass against the expected picture, dot for dot, until the lot is decided.</summary>
internal sealed class AutoOperator(
    Lot lot, SimulatedBoard board, ExpectedPictures pictures, Terminal terminal, FolderCheck? folder = null)
    : TerminalOperator(terminal)
{
    // A few stray dots are minor; a line, or anything larger, is major.
    private const int MostMinorDots = 3;
    private const int MostErrorsInARow = 3;

    private readonly ProgressBar _progress = new(terminal, "units");
    private int _errorsInARow;

    public override BeginRecord? NextUnit(Func<bool> keyHasStarted)
    {
        LotEntry? retry = lot.Assessment.Open.FirstOrDefault(error => lot.CountedOf(error.Number) is null);
        if (lot.Assessment.IsFinal || (retry is null && !lot.Assessment.NeedsMorePanels))
        {
            _progress.Clear();
            return null;
        }

        BeginRecord next = retry is null ? new(lot.NextNumber) : new(retry.Number, retry.Record.Serial);
        Array.ForEach(folder?.Of(next) ?? [], Warn);
        _progress.Show(lot.Assessment.Major.Judged, lot.Plan.UnitsToInspect());
        if (_errorsInARow >= MostErrorsInARow)
        {
            throw new InputException($"Unit {next.Number} has ended in an error {MostErrorsInARow} times.");
        }

        return next;
    }

    public override StepAnswer Judge(BoardStatus status, Func<BoardStatus> askAgain)
    {
        Step step = status.Step;
        Picture seen = board.Look();
        List<(int X, int Y)> wrong = seen.Differences(pictures.Of(step, status.Volume));
        if (wrong.Count == 0)
        {
            return step.SweepsContrast ? JudgeContrast(step) : new StepAnswer(BoardCommand.Pass(step));
        }

        if (wrong.Count <= MostMinorDots)
        {
            return StepAnswer.Fail(step, Grade.Minor, DefectKind.Dot);
        }

        GlassLine? line = LineThrough(wrong);
        if (line is null)
        {
            return StepAnswer.Fail(step, Grade.Major, seen.IsPlain && !seen[0, 0] ? DefectKind.Dead : null);
        }

        // A shorted line is dark where it should be light. An open one is light where it should be dark.
        return StepAnswer.Fail(step, Grade.Major, seen[wrong[0].X, wrong[0].Y] ? DefectKind.Short : DefectKind.Open, line);
    }

    public override void Finished(LotEntry entry, Func<bool> keyHasStarted)
    {
        _errorsInARow = entry.Verdict == Verdict.Error ? _errorsInARow + 1 : 0;
        if (entry.Verdict != Verdict.Pass)
        {
            _progress.Clear();
            Terminal.Out.WriteLine(entry.Summary(Terminal));
        }
    }

    /// <returns>The one column or row that holds all of the dots, or null.</returns>
    private static GlassLine? LineThrough(List<(int X, int Y)> dots)
    {
        (int x, int y) = dots[0];
        if (dots.All(dot => dot.X == x))
        {
            return new GlassLine(isColumn: true, x);
        }

        return dots.All(dot => dot.Y == y) ? new GlassLine(isColumn: false, y) : null;
    }

    private StepAnswer JudgeContrast(Step step)
    {
        Panel panel = lot.Module.Panel;
        double VoltsFromBest(int volume) => Math.Abs(panel.Controller.Volts(panel.Ratio, volume) - board.Module.BestVolts);
        int best = Enumerable.Range(0, 64).MinBy(VoltsFromBest);
        return Math.Abs(best - panel.Volume) > ContrastSweep.Reach
            ? StepAnswer.Fail(step, Grade.Minor, DefectKind.Contrast)
            : new StepAnswer(BoardCommand.Pass(step, Math.Min(best, new ContrastSweep(panel).Highest)));
    }
}
