using CogFirmware.Station;

namespace CogFirmware.Bench.Lots.Reports;

/// <summary>All the words of a report. Each is required, so a language that lacks one does not compile.</summary>
internal sealed class ReportWords
{
    public delegate string RejectionWords(Grade defectClass, int bad, int inspected, int limit);

    // The top of the page.
    public required string Language { get; init; }
    public required string Title { get; init; }
    public required string Simulated { get; init; }
    public required string Supplier { get; init; }
    public required string PartNumber { get; init; }
    public required string Order { get; init; }
    public required string DateCode { get; init; }
    public required string Inspector { get; init; }
    public required string Module { get; init; }
    public required string Controller { get; init; }
    public required string LotSize { get; init; }
    public required string Opened { get; init; }
    public required string InspectionTime { get; init; }

    // The decision.
    public required Func<Decision, string> Decision { get; init; }
    public required string WhyAccepted { get; init; }
    public required string WhyHeld { get; init; }
    public required RejectionWords WhyRejected { get; init; }
    public required Func<int, int, string> WhyIncomplete { get; init; }
    public required string DoubtsAlso { get; init; }
    public required Func<Doubt, string> Doubt { get; init; }
    public required Func<int, string> MoreDoubts { get; init; }
    public required string FurtherDoubts { get; init; }
    public required Func<string, string, string, string> DecidedBy { get; init; }
    public required string PlanSaidHold { get; init; }
    public required string EarlierDecision { get; init; }
    public required string LapsedDecision { get; init; }
    public required Func<double, int, int, string> Yield { get; init; }
    public required string PanelsWithNoVerdict { get; init; }
    public required string WithdrawnUnits { get; init; }
    public required string Errors { get; init; }
    public required string Stops { get; init; }
    public required string Redone { get; init; }

    // The sampling plan.
    public required string SamplingPlan { get; init; }
    public required Func<string, string[]> PlanHeadings { get; init; }
    public required Func<LotPlan, string> StandardPlan { get; init; }
    public required Func<LotPlan, string> EveryUnitPlan { get; init; }
    public required string ChangedPlan { get; init; }
    public required string SampleRule { get; init; }

    // The summaries.
    public required string DefectsByKind { get; init; }
    public required string[] KindHeadings { get; init; }
    public required string None { get; init; }
    public required string BestContrast { get; init; }
    public required string NoContrast { get; init; }
    public required Func<string, string, string, string, string> ContrastRange { get; init; }

    // The findings.
    public required string Findings { get; init; }
    public required string[] FindingHeadings { get; init; }
    public required string PictureRemark { get; init; }
    public required string ExpectedPattern { get; init; }
    public required string FurtherFindings { get; init; }
    public required Func<int, string> UnitCount { get; init; }
    public required Func<Grade?, string> Class { get; init; }
    public required Func<DefectKind, string> Kind { get; init; }
    public required Func<Defect, string> Defect { get; init; }
    public required Func<string, string> BoardText { get; init; }
    public required Func<Verdict, string> Verdict { get; init; }
    public required string Stopped { get; init; }
    public required string TakenBack { get; init; }
    public required string BeyondSample { get; init; }
    public required string NotCounted { get; init; }
    public required string Replaced { get; init; }
    public required string Withdrawn { get; init; }
    public required string NoVerdictSince { get; init; }
    public required string SimulatedUnit { get; init; }
    public required string RedoReason { get; init; }
    public required string WithdrawalReason { get; init; }
    public required string FormerSerial { get; init; }
    public required string Note { get; init; }
    public required string Photograph { get; init; }

    // The end of the page.
    public required string Setup { get; init; }
    public required string Settings { get; init; }
    public required string Board { get; init; }
    public required string Clock { get; init; }
    public required string BusCheck { get; init; }
    public required string FontRom { get; init; }
    public required string Checksum { get; init; }
    public required Func<LinkCheck, string> Link { get; init; }
    public required Func<RomCheck, string> Rom { get; init; }
    public required Func<string, int, string> Tally { get; init; }
    public required string[] Signatures { get; init; }
    public required string AllRecords { get; init; }
    public required string[] RecordHeadings { get; init; }
    public required Func<int, string> TooManyRecords { get; init; }

    // Punctuation, with the space that follows it.
    public required string Colon { get; init; }
    public required string Semicolon { get; init; }

    /// <summary>Lists the parts that are not empty.</summary>
    public string Join(params IEnumerable<string?> parts) =>
        string.Join(Semicolon, parts.Where(part => !string.IsNullOrEmpty(part)));

    /// <summary>As in "Note: scratched"; null if there is no text.</summary>
    public string? Labelled(string label, string? text) => text is null ? null : label + Colon + text;

    /// <summary>Names the plan. The standard is cited only for a plan that comes from its tables.</summary>
    public string Method(LotPlan plan)
    {
        if (!plan.IsStandard())
        {
            return ChangedPlan;
        }

        return plan.IsAll ? EveryUnitPlan(plan) : StandardPlan(plan);
    }

    /// <summary>Who decided, when and why.</summary>
    public string Reasons(DecisionRecord decision) => DecidedBy(decision.By, ReportTime.Of(decision.At), decision.Reason);

    /// <summary>A person's decision that is not in force.</summary>
    public string PastDecision(Lot lot, DecisionRecord decision)
    {
        string label = ReferenceEquals(decision, lot.Decisions.Last()) ? LapsedDecision : EarlierDecision;
        return label + Colon + Join(Decision(decision.Decision), Reasons(decision));
    }

    /// <summary>A defect, and why it is not among those of the sample, if it is not.</summary>
    public string Finding(Lot lot, LotEntry entry, Defect defect) => Join(
        Defect(defect),
        defect.IsTakenBack ? TakenBack : null,
        DefectRow.IsBeyondSample(lot, entry, defect) ? BeyondSample : null);
}
