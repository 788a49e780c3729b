namespace CogFirmware.Bench.Lots;

internal enum DueInspection
{
    Normal,
    Tightened,
    Stop,
}

/// <summary>Follows one class of defect in a series of lots, oldest first, through the switching rules of ISO 2859-1.</summary>
internal sealed class SwitchingRules
{
    private const int RecentLots = 5;
    private const int RejectionsToTighten = 2;
    private const int AcceptancesToRelax = 5;
    private const int RejectionsToStop = 5;

    private readonly Queue<Decision> _recent = [];
    private int _acceptedInARow;
    private int _rejectedWhileTightened;
    private bool _lastWasTightened;

    /// <summary>How the next lot is to be inspected.</summary>
    public DueInspection Due { get; private set; }

    /// <summary>The same in words, with the reason.</summary>
    public string Advice { get; private set; } = "Normal inspection applies. No lot counts yet.";

    private int RecentRejections => _recent.Count(decision => decision == Decision.Reject);

    /// <param name="decision">What the lot counts as in this class.</param>
    /// <param name="isTightened">Whether this class had tightened inspection.</param>
    public void Add(Decision decision, bool isTightened)
    {
        if (decision == Decision.Incomplete)
        {
            return;
        }

        // A buyer may tighten before the rules ask for it. After a stop, only an accepted lot shows that the series goes on.
        bool isTightenedByChoice = Due == DueInspection.Normal && isTightened && !_lastWasTightened;
        bool isResumed = Due == DueInspection.Stop && isTightened && decision == Decision.Accept;
        _lastWasTightened = isTightened;
        if (isTightenedByChoice || isResumed)
        {
            SwitchTo(DueInspection.Tightened);
        }

        if (Due == DueInspection.Normal && decision != Decision.Hold)
        {
            AddWhileNormal(decision);
        }
        else if (Due == DueInspection.Tightened)
        {
            AddWhileTightened(decision, isTightened);
        }
    }

    private void AddWhileNormal(Decision decision)
    {
        _recent.Enqueue(decision);
        if (_recent.Count > RecentLots)
        {
            _recent.Dequeue();
        }

        string count = $"Rejected lots: {RecentRejections} of the last {_recent.Count}.";
        Advice = $"Normal inspection applies. {count}";
        if (RecentRejections >= RejectionsToTighten)
        {
            Advice = $"Tightened inspection is due. {count}";
            SwitchTo(DueInspection.Tightened);
        }
    }

    private void AddWhileTightened(Decision decision, bool isTightened)
    {
        // A lot that was given the normal plan earns nothing, and a held lot may yet be rejected.
        _acceptedInARow = isTightened && decision == Decision.Accept ? _acceptedInARow + 1 : 0;
        if (isTightened && decision == Decision.Reject)
        {
            _rejectedWhileTightened++;
        }

        if (_rejectedWhileTightened == RejectionsToStop)
        {
            Advice = $"Stop inspection: {RejectionsToStop} lots were rejected under tightened inspection. "
                + "Accept no more lots until the supplier has corrected the cause.";
            SwitchTo(DueInspection.Stop);
        }
        else if (_acceptedInARow == AcceptancesToRelax)
        {
            Advice = $"Normal inspection applies again: {AcceptancesToRelax} lots in a row passed the stricter plan.";
            SwitchTo(DueInspection.Normal);
        }
        else
        {
            Advice = $"Tightened inspection is still due. Accepted under it in a row: {_acceptedInARow} of {AcceptancesToRelax}. "
                + $"Rejected under it: {_rejectedWhileTightened}; inspection stops at {RejectionsToStop}.";
        }
    }

    private void SwitchTo(DueInspection due)
    {
        Due = due;
        _recent.Clear();
        _acceptedInARow = 0;
        _rejectedWhileTightened = 0;
    }
}
