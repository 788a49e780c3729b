using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Drives a board through a lot's units. The board holds each result until it is told that it is on disk.</summary>
/// <param name="simulatedLot">The simulated modules, or null with a real board.</param>
internal sealed class LotRun(LotWriter file, BoardClient board, Operator inspector, SimulatedLot? simulatedLot)
{
    private const int PollMs = 50;

    private readonly Lot _lot = file.Lot;

    // What this run calls itself to the board. A status without it shows that the board was reset.
    private string _token = "";

    // The unit on the board, until its result is saved.
    private BeginRecord? _unit;

    // Not yet in the file. A simulated run that inspects nothing leaves the file as it was.
    private RunRecord? _run;

    private bool _hasSaidThatNoCodeIsShown;

    // The token while an uncounted panel is on the board. By it, the next run knows not to record that panel's result.
    private string UncountedToken => $"{_lot.Header.Id}-uncounted";

    private bool IsSimulated => simulatedLot is not null;

    public void Run()
    {
        if (_lot.Entries.Any(entry => entry.Record.Simulated != IsSimulated))
        {
            string kind = IsSimulated ? "real" : "simulated";
            throw new CodedException(
                "mixed", $"This lot has {kind} units, and the two kinds are never mixed. Start another lot file.");
        }

        try
        {
            while (!RunUntilReset())
            {
                inspector.BoardWasReset();
                RecordInterruption(CauseCode.BoardReset);
            }
        }
        catch (LinkException problem)
        {
            string warning = _unit is null ? "" : " The panel may still be powered: leave it plugged in until then.";
            RecordInterruption(CauseCode.LinkLost);
            throw new LinkException(
                $"{problem.Message} No finished unit is lost: give the same command again to go on.{warning}");
        }
    }

    /// <returns>True if the operator has finished; false if the board was reset.</returns>
    private bool RunUntilReset()
    {
        try
        {
            Attach();
            while (inspector.NextUnit(KeyHasStartedAUnit) is { } unit)
            {
                if (unit == Operator.Uncounted)
                {
                    ShowApproved();
                }
                else
                {
                    Inspect(unit);
                }
            }

            Detach();
            return true;
        }
        catch (BoardResetException)
        {
            return false;
        }
    }

    private void Attach()
    {
        if (board.Ask(BoardCommand.Info).OrThrow().Number(Field.Protocol) != Protocol.Version)
        {
            throw new CodedException("other-firmware", "The board speaks another version of the protocol than "
                + $"this cog's {Protocol.Version}. Use firmware and cog of the same release.");
        }

        RefuseAnotherLotsBoard();
        RecoverHeldResult();
        file.RecordCutOffUnitIfItCounts();
        board.Ask(BoardCommand.Off).OrThrow();
        Reply info = SendPanel().OrThrow();
        _token = $"{_lot.Header.Id}-{Random.Shared.Next():x}";
        (string firmware, string bus) = (info[Field.Firmware] ?? "", info[Field.Bus] ?? "");
        _run = new RunRecord(LotRecord.Now, IsSimulated, firmware, bus, info.Number(Field.Clock) ?? 0, info[Field.Address])
        {
            Cog = CogVersion.Text,
        };

        // From here on a real board's key can start a unit, which must not be taken for one begun in an earlier run.
        if (!IsSimulated)
        {
            RecordRun();
        }

        Tell(BoardCommand.Attach(_token));
    }

    private Reply SendPanel()
    {
        Reply reply = board.Ask(BoardCommand.Panel(_lot.Module));
        ModuleChoice? standIn = reply.Lack is Lack.OfController ? FirstFirmware.StandInFor(_lot.Module) : null;
        return standIn is null ? reply : board.Ask(BoardCommand.Panel(standIn));
    }

    private void Detach()
    {
        // A unit begun at the key as the run ends has no place in the lot.
        DropUnit();
        board.Ask(BoardCommand.Detach);
    }

    private void DropUnit()
    {
        if (Tell(BoardCommand.Abort).Held is { } dropped)
        {
            Tell(BoardCommand.Saved(dropped));
        }

        Tell(BoardCommand.Off);
    }

    private void ShowApproved()
    {
        RecordRun();
        string token = _token;
        Tell(BoardCommand.Attach(_token = UncountedToken));
        simulatedLot?.PlugIn(Operator.Uncounted.Number);
        inspector.WatchApproved(StartUnit().State == BoardState.Step ? AskForCamera : null);
        DropUnit();
        while (!Tell(BoardCommand.Status).IsBetweenUnits)
        {
            board.Line.Pause(PollMs);
        }

        Tell(BoardCommand.Attach(_token = token));
    }

    private void RefuseAnotherLotsBoard()
    {
        string? owner = OwnerOfUnsavedUnit();
        if (owner is not null && !owner.StartsWith(_lot.Header.Id + "-", StringComparison.Ordinal))
        {
            throw new CodedException(
                "other-lot",
                "The board has an unsaved unit of another lot. Run that lot's file to save it, or reset the board to drop it.");
        }
    }

    /// <returns>The token of the run whose unit is held or is being inspected, or null if there is no such unit.</returns>
    private string? OwnerOfUnsavedUnit()
    {
        var status = BoardStatus.From(board.Ask(BoardCommand.Status));
        if (status.Held is not null)
        {
            return new BoardResult(board.Ask(BoardCommand.Result)).Token;
        }

        bool hasUnit = !status.IsBetweenUnits && status.State != BoardState.Verdict;
        return hasUnit ? status.Token : null;
    }

    private void RecoverHeldResult()
    {
        if (BoardStatus.From(board.Ask(BoardCommand.Abort).OrThrow()).Held is null)
        {
            return;
        }

        var result = new BoardResult(board.Ask(BoardCommand.Result).OrThrow());
        if (StepsProblem(result.Letters) is { } problem)
        {
            // The board keeps the result, for the cog that can read it.
            throw problem;
        }

        UnitRecord record = RecordOf(result, _lot.OnBoard ?? new BeginRecord(_lot.NextNumber), trouble: null);
        if (result.Token == UncountedToken || _lot.Entries.Any(entry => entry.Record.Source == record.Source))
        {
            board.Ask(BoardCommand.Saved(result.Sequence));
            return;
        }

        inspector.Recovered(Save(record, result));
    }

    private void RecordRun()
    {
        if (_run is not null)
        {
            file.Append(_run);
            _run = null;
        }
    }

    private void Inspect(BeginRecord unit)
    {
        RecordRun();
        _unit = unit;
        file.Append(unit);
        simulatedLot?.PlugIn(unit.Number);
        CameraAnswers? camera = StartUnit().State == BoardState.Step ? inspector.UseCamera(AskForCamera) : null;
        RecordCamera(camera);
        CauseCode? trouble = GoThroughSteps(new DefectKeeper(file, unit.Number), camera);
        var result = new BoardResult(board.Ask(BoardCommand.Result));
        if (result.Token != _token)
        {
            throw new BoardResetException();
        }

        RefuseOtherSteps(result.Letters);
        LotEntry saved = Save(RecordOf(result, unit, trouble), result);
        inspector.Saved(saved);
        AwaitEndOfVerdict(saved);
        file.Verify();
        inspector.Finished(saved, KeyHasStartedAUnit);
    }

    private void AwaitEndOfVerdict(LotEntry saved)
    {
        try
        {
            while (Tell(BoardCommand.Status).State == BoardState.Verdict)
            {
                board.Line.Pause(4 * PollMs);
            }
        }
        catch (Exception problem) when (problem is BoardResetException or LinkException)
        {
            // The operator must still learn which tray the panel goes into.
            inspector.WasInterrupted(saved);
            throw;
        }
    }

    /// <summary>Starts the unit, unless the key has, and waits for the end of the automatic checks.</summary>
    private BoardStatus StartUnit()
    {
        BoardStatus status = Tell(BoardCommand.Status);
        while (status.Held is null && !status.AwaitsAnswer)
        {
            if (!status.IsBetweenUnits)
            {
                board.Line.Pause(PollMs);
            }

            status = Tell(status.IsBetweenUnits ? BoardCommand.Start : BoardCommand.Status);
        }

        RefuseOtherSteps(status.Letters);
        return status;
    }

    /// <returns>The trouble for which the operator ended the unit, or null.</returns>
    private CauseCode? GoThroughSteps(DefectKeeper defects, CameraAnswers? camera)
    {
        CauseCode? trouble = null;
        bool mustChallenge = inspector.TypesCodes && camera?.IsProven != true;
        BoardStatus status = Tell(BoardCommand.Status);
        while (status.Held is null)
        {
            defects.Observe(status);
            StepAnswer? byCamera = camera?.To(status);
            RecordCamera(camera);
            StepAnswer? given = byCamera ?? NextAnswer(status);
            StepAnswer answer = given ?? new StepAnswer(BoardCommand.Status);
            defects.Take(answer);

            // Not before the operator's first answer, because a unit that is judged at the key alone needs no keyboard.
            if (mustChallenge && given is not null && status.AwaitsAnswer)
            {
                mustChallenge = false;
                Challenge();
            }

            trouble = answer.Trouble;
            if (answer.Command == BoardCommand.Status)
            {
                board.Line.Pause(PollMs);
            }

            BoardStatus before = status;
            status = Tell(answer.Command);
            if (answer.Command == BoardCommand.Back && status.State == BoardState.Step && status.HasMovedFrom(before))
            {
                defects.WentBackTo(status.StepName);
            }

            if (answer.Command.Verb == Verb.Code && status.State == BoardState.Code)
            {
                file.Append(new WrongCodeRecord(_unit!.Number, answer.Command.Arguments.Trim().PadLeft(4, '0')));
            }
        }

        return trouble;
    }

    private void RecordCamera(CameraAnswers? camera)
    {
        if (camera is not null && camera.Record != _lot.Attempt!.Camera)
        {
            file.Append(new CameraPartRecord(_lot.Attempt.Begin.Number, camera.Record));
        }
    }

    /// <summary>Drops the unit and powers the panel down, if the board's steps are not this cog's.</summary>
    private void RefuseOtherSteps(string? letters)
    {
        if (StepsProblem(letters) is { } problem)
        {
            Detach();
            throw problem;
        }
    }

    // A result has one letter for each step, and names none. So the letters of other steps would be misread.
    private CodedException? StepsProblem(string? letters)
    {
        int steps = Steps.For(_lot.Module.Panel.HasFontRom).Length;
        return letters is null || letters.Length == steps
            ? null
            : new("other-firmware", $"The board's firmware has {letters.Length} steps for this module, and this cog has {steps}. "
                + "Use firmware and cog of the same release: flash the board with 'cog flash'.");
    }

    /// <summary>Gives the board the code to show after the unit's last step. Only the board keeps it.</summary>
    private void Challenge()
    {
        int code = Random.Shared.Next(Protocol.LowestCode, Protocol.HighestCode + 1);
        Reply reply = board.Ask(BoardCommand.Challenge(code));

        // The board also refuses if its key has just ended the unit, and that needs no warning.
        if (reply.Error is not null && !_hasSaidThatNoCodeIsShown && Tell(BoardCommand.Status).AwaitsAnswer)
        {
            _hasSaidThatNoCodeIsShown = true;
            inspector.WarnOfNoCode(reply.Lack is null ? reply.Error : "This firmware is too old to show one.");
        }
    }

    /// <returns>Null where there is nothing to do but wait.</returns>
    private StepAnswer? NextAnswer(BoardStatus status) => status.State switch
    {
        BoardState.Ready or BoardState.Demo or BoardState.Show => new StepAnswer(BoardCommand.Start),
        _ when status.AwaitsAnswer => inspector.Judge(status, () => Tell(BoardCommand.Status)),
        _ => null,
    };

    private bool KeyHasStartedAUnit() => !Tell(BoardCommand.Status).IsBetweenUnits;

    private UnitRecord RecordOf(BoardResult result, BeginRecord unit, CauseCode? trouble)
    {
        var record = result.ToRecord(unit, Steps.For(_lot.Module.Panel.HasFontRom), IsSimulated);
        if (_lot is { OnBoard: not null, Attempt.Camera: { } camera })
        {
            // A unit that ended early did not reach all of the camera's answers.
            bool WasRun(string step) => record.Steps?.GetValueOrDefault(step) > Grade.NotRun;
            record = record with { Camera = camera with { Steps = [.. camera.Steps.Where(WasRun)] } };
        }

        if (!record.IsStop())
        {
            return record;
        }

        // The board knows only that the unit was ended early. The operator may have said why.
        bool isBroken = _lot.Attempt?.KeptDefects.Any(defect => defect is { Class: Grade.Major, Step: null }) == true;
        return isBroken
            ? record with { Verdict = Verdict.Fail, Class = Grade.Major, FailedOn = UnitRecord.Appearance, Causes = null }
            : record with { Causes = [new(trouble ?? CauseCode.Stopped)] };
    }

    private LotEntry Save(UnitRecord record, BoardResult result)
    {
        file.Append(record);
        _unit = null;
        board.Ask(BoardCommand.Saved(result.Sequence));
        return _lot.LastEntry!;
    }

    private void RecordInterruption(CauseCode cause)
    {
        if (_unit is not null)
        {
            file.Append(UnitRecord.Error(_unit, LotRecord.Now, IsSimulated, cause));
            inspector.WasInterrupted(_lot.LastEntry!);
            _unit = null;
        }
    }

    /// <summary>Sends a command whose reply is a status, and checks by the token that the board is still this run's.</summary>
    private BoardStatus Tell(BoardCommand command)
    {
        Reply reply = board.Ask(command);
        var status = BoardStatus.From(reply.Error is null ? reply : board.Ask(BoardCommand.Status));
        if (status.Token != _token)
        {
            throw new BoardResetException();
        }

        if (reply.Error is not null)
        {
            inspector.Warn("the board says: " + reply.Error);
        }

        return status;
    }

    /// <summary>A refusal is the camera's to deal with, and is no warning. But the board must still be this run's.</summary>
    private Reply AskForCamera(BoardCommand command)
    {
        Reply reply = board.Ask(command);
        if (command.Verb != Verb.Rom && reply[Field.Token] != _token)
        {
            Tell(BoardCommand.Status);
        }

        return reply;
    }

    private sealed class BoardResetException : Exception;
}
