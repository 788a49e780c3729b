using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>One class of defect in one lot.</summary>
/// <param name="Defective">The count as the lot stands.</param>
/// <param name="AtWorst">The count at its worst.</param>
/// <param name="Result">What the switching rules take it for.</param>
internal sealed record ClassResult(int Defective, int AtWorst, Decision Result)
{
    public static ClassResult Of(Assessment found, Grade defectClass)
    {
        ClassCount count = found.Of(defectClass);
        return new ClassResult(count.Bad, count.Worst.Count, ResultOf(found, count));
    }

    // The rules follow the supplier's quality, and not what became of the lot. So a person's decision counts only where it
    // settles what the sample left in doubt.
    private static Decision ResultOf(Assessment found, ClassCount count)
    {
        Decision? byPerson = found.DecisionInForce?.Decision;
        if (count.Rejects || (count.RejectsAtWorst && byPerson == Decision.Reject))
        {
            return Decision.Reject;
        }

        bool wasEndedByTheOtherClass = found.DecisionByPlan == Decision.Reject && count.Inspected < count.Plan.Sample;
        if (found.DecisionByPlan == Decision.Incomplete || wasEndedByTheOtherClass)
        {
            return Decision.Incomplete;
        }

        bool isInDoubt = count.RejectsAtWorst || found.Doubts.Any(doubt => doubt is ChangedFile or ChangedPlan or RepeatedSerial);
        return isInDoubt && byPerson != Decision.Accept ? Decision.Hold : Decision.Accept;
    }
}
