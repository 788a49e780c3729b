using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Writes each defect of a unit into the lot file at once, whether it was typed or entered at the key.</summary>
internal sealed class DefectKeeper(LotWriter file, int number)
{
    private readonly Step[] _steps = Steps.For(file.Lot.Module.Panel.HasFontRom);

    // The operator has asked for the walking line. The board calls that step failed, but nothing has been said of it yet.
    private bool _isLooking;

    private IEnumerable<Defect> KeptDefects => file.Lot.Attempt?.KeptDefects ?? [];

    /// <summary>Called before the answer goes to the board.</summary>
    public void Take(StepAnswer answer)
    {
        _isLooking |= answer.Command == BoardCommand.Walk;
        if (answer.Defect is not null)
        {
            file.Append(DefectRecord.Of(number, answer.Defect));
        }

        if (answer.TakesBack)
        {
            file.Append(new BackRecord(number, answer.TakesBackStep));
        }
    }

    /// <summary>Called once the board has gone back to a step.</summary>
    public void WentBackTo(string? step)
    {
        while (step is not null && KeptDefects.Any(defect => defect.Step == step))
        {
            file.Append(new BackRecord(number, step));
        }
    }

    /// <summary>Finds the defects that were entered at the board's key.</summary>
    public void Observe(BoardStatus status)
    {
        foreach ((Step step, char letter) in _steps.Zip(status.Letters ?? ""))
        {
            bool isKnown = KeptDefects.Any(defect => defect.Step == step.Name && defect.Class is not null);
            if (Grades.FromLetter(letter) == Grade.Minor && !isKnown)
            {
                file.Append(new DefectRecord(number, Grade.Minor, step.Name));
            }
        }

        bool hasFailed = status.State is BoardState.Failing or BoardState.Walk;
        _isLooking &= hasFailed;
        if (hasFailed && !_isLooking && !KeptDefects.Any(defect => defect.Step == status.StepName))
        {
            file.Append(new DefectRecord(number, Class: null, status.StepName));
        }
    }
}
