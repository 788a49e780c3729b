namespace CogFirmware.Bench.Lots;

internal enum DueInspection
{
    Normal,
    Tightened,
    Stop,
}

internal abstract record SwitchReason
{
    public sealed record RecentLots(int Rejected, int Count) : SwitchReason;

    public sealed record WhileTightened(int AcceptedInARow, int Rejected) : SwitchReason;

    public sealed record EnoughAccepted : SwitchReason;

    public sealed record TooManyRejected : SwitchReason;
}

/// <summary>Follows one class of defect in a series of lots, oldest first, through the switching rules of ISO 2859-1.</summary>
internal sealed class SwitchingRules
{
    public const int RecentLots = 5;
    public const int RejectionsToTighten = 2;
    public const int AcceptancesToRelax = 5;
    public const int RejectionsToStop = 5;

    private readonly Queue<Decision> _recent = [];
    private int _acceptedInARow;
    private int _rejectedWhileTightened;
    private bool _lastWasTightened;

    /// <summary>How the next lot is to be inspected.</summary>
    public DueInspection Due { get; private set; }

    /// <summary>The count that led to <see cref="Due"/>. It is null until a lot counts.</summary>
    public SwitchReason? Reason { get; private set; }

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

        Reason = new SwitchReason.RecentLots(RecentRejections, _recent.Count);
        if (RecentRejections >= RejectionsToTighten)
        {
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
            Reason = new SwitchReason.TooManyRejected();
            SwitchTo(DueInspection.Stop);
        }
        else if (_acceptedInARow == AcceptancesToRelax)
        {
            Reason = new SwitchReason.EnoughAccepted();
            SwitchTo(DueInspection.Normal);
        }
        else
        {
            Reason = new SwitchReason.WhileTightened(_acceptedInARow, _rejectedWhileTightened);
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
