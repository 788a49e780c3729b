namespace CogFirmware.Station;

// What the key means in each phase.
internal sealed partial class Inspection
{
    public void TakeKey(Presses presses)
    {
        if (!_shown)
        {
            return;
        }

        if ((presses & Presses.Down) != 0 && (Phase == Phase.Caption || Phase == Phase.Verdict))
        {
            TimeUp();
        }
        else if ((presses & Presses.Hold) != 0)
        {
            Hold();
        }
        else if ((presses & Presses.Tap) != 0)
        {
            Tap();
        }
    }

    private void Tap()
    {
        switch (Phase)
        {
            case Phase.Ready:
                Start(byKey: true);
                break;
            case Phase.Step:
                Pass();
                break;
            case Phase.Offer:
                Enter(Phase.Classify);
                break;
            case Phase.Walk:
                _walk.Nudge();
                Enter(_walk.IsOver ? Phase.Classify : Phase.Walk);
                break;
            case Phase.Classify:
                Fail(UnitResult.Major);
                break;
            case Phase.Unsaved:
                Enter(Phase.Ready);
                break;
        }
    }

    private void Hold()
    {
        switch (Phase)
        {
            case Phase.Ready when Ledger.Token == null:
                Enter(Phase.Off);
                break;
            case Phase.Ready:
                Start(byKey: true);
                break;
            case Phase.Step:
                Enter(Steps.ShowsLines(_unit.Step) ? Phase.Offer : Phase.Classify);
                break;
            case Phase.Offer:
                Walk();
                break;
            case Phase.Walk:
                _line = _walk.Kind + "-" + _walk.Number;
                Enter(Phase.Classify);
                break;
            case Phase.Classify:
                Fail(UnitResult.Minor);
                break;
            case Phase.Unsaved:
                Ledger.Token = null;
                Start(byKey: true);
                break;
        }
    }
}
