namespace CogFirmware.Station;

/// <summary>What the key means in each phase of an inspection.</summary>
internal static class InspectionKey
{
    public static void Take(Press press, Inspection inspection)
    {
        if (!inspection.IsShown)
        {
            return;
        }

        switch (press)
        {
            case Press.Down when inspection.Phase == Phase.Caption || inspection.Phase == Phase.Verdict:
                inspection.EndPause();
                break;
            case Press.Tap:
                Tap(inspection);
                break;
            case Press.Hold:
                Hold(inspection);
                break;
        }
    }

    private static void Tap(Inspection inspection)
    {
        switch (inspection.Phase)
        {
            case Phase.Ready:
                inspection.Start(byKey: true);
                break;
            case Phase.Step:
                inspection.Pass();
                break;
            case Phase.Offer:
                inspection.AskForClass(byKey: true);
                break;
            case Phase.Walk:
                inspection.Walker.Nudge();
                inspection.WalkOn();
                break;
            case Phase.Classify:
                inspection.Fail(Grade.Major);
                break;
            case Phase.Unsaved:
                inspection.PowerOff();
                break;
        }
    }

    private static void Hold(Inspection inspection)
    {
        switch (inspection.Phase)
        {
            case Phase.Ready when inspection.ResultLog.Token == null:
                inspection.Leave();
                break;
            case Phase.Ready:
                inspection.Start(byKey: true);
                break;
            case Phase.Step when inspection.Unit.Step.ShowsLines:
                inspection.OfferWalk();
                break;
            case Phase.Step:
                inspection.AskForClass(byKey: true);
                break;
            case Phase.Picture:
                inspection.ShowPicture(null);
                break;
            case Phase.Offer:
                inspection.Walk(byKey: true);
                break;
            case Phase.Walk:
                inspection.MarkLine();
                break;
            case Phase.Classify:
                inspection.Fail(Grade.Minor);
                break;
            case Phase.Code:
                inspection.FailCode();
                break;
            case Phase.Unsaved:
                // The operator goes on without the PC.
                inspection.ResultLog.Token = null;
                inspection.Start(byKey: true);
                break;
        }
    }
}
