using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>All the words of a report. Each is required, so a language that lacks one does not compile.</summary>
internal sealed class ReportWords
{
    // The top of the page.
    public required string Language { get; init; }
    public required string Title { get; init; }
    public required string ReportNumber { get; init; }
    public required (string Before, string Between, string After) PageNumber { get; init; }
    public required string Simulated { get; init; }
    public required string LotName { get; init; }
    public required string Resubmitted { get; init; }
    public required string Supplier { get; init; }
    public required string PartNumber { get; init; }
    public required string Order { get; init; }
    public required string DateCode { get; init; }
    public required string Inspector { get; init; }
    public required string Operator { get; init; }
    public required string Module { get; init; }
    public required string LotSize { get; init; }
    public required string InspectionTime { get; init; }

    // The decision.
    public required Func<Decision, string> Decision { get; init; }
    public required string ByThePlan { get; init; }
    public required string ByAPerson { get; init; }
    public required string WhyAccepted { get; init; }
    public required string WhyHeld { get; init; }
    public required Func<ClassCount, string> WhyRejected { get; init; }
    public required Func<int, int, string> WhyIncomplete { get; init; }
    public required string DoubtsAlso { get; init; }
    public required Func<Doubt, string> Doubt { get; init; }
    public required Func<int, string> MoreDoubts { get; init; }
    public required string FurtherDoubts { get; init; }
    public required string WhatToDo { get; init; }
    public required Func<Lot, string?> Advice { get; init; }
    public required Func<string, string, string, string> DecidedBy { get; init; }
    public required Func<string, string> PlanSaid { get; init; }
    public required string EarlierDecisions { get; init; }
    public required string EarlierDecision { get; init; }
    public required string LapsedDecision { get; init; }
    public required string[] Signatures { get; init; }
    public required string Date { get; init; }
    public required Func<FileState, string> FileState { get; init; }
    public required string NoSignature { get; init; }

    // The plan and the counts.
    public required string SamplingPlan { get; init; }
    public required string[] PlanHeadings { get; init; }
    public required Func<LotPlan, string> StandardPlan { get; init; }
    public required Func<LotPlan, string> EveryUnitPlan { get; init; }
    public required string ChangedPlan { get; init; }
    public required string TooMany { get; init; }
    public required string TwoCounts { get; init; }
    public required Func<string, string> Risk { get; init; }
    public required string FirstPassYield { get; init; }
    public required string FinalYield { get; init; }
    public required Func<int, int, string> OfPanels { get; init; }
    public required string PanelsWithNoVerdict { get; init; }
    public required string PassesWithCode { get; init; }
    public required Func<int, string> OfPasses { get; init; }
    public required string CodeRemark { get; init; }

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
    public required Func<LotEntry, string> Unit { get; init; }
    public required Func<Grade?, string> Class { get; init; }
    public required Func<DefectKind, string> Kind { get; init; }
    public required Func<Defect, string> Defect { get; init; }
    public required Func<Cause, string> Cause { get; init; }
    public required Func<Verdict, Grade?, string> Verdict { get; init; }
    public required string Stopped { get; init; }
    public required string Slip { get; init; }
    public required string TakenBack { get; init; }
    public required string CountsAtWorst { get; init; }
    public required string CountsAsMajor { get; init; }
    public required string BeyondSample { get; init; }
    public required string Settled { get; init; }
    public required string Replaced { get; init; }
    public required string Withdrawn { get; init; }
    public required string NoVerdictSince { get; init; }
    public required string SimulatedUnit { get; init; }
    public required Func<bool, string> Code { get; init; }
    public required string ByCamera { get; init; }
    public required string Overruled { get; init; }
    public required string JudgedByEye { get; init; }
    public required string JudgedByCamera { get; init; }
    public required Func<IEnumerable<string>, string> StepsByEye { get; init; }
    public required string ProofFound { get; init; }
    public required Func<string, string> Line { get; init; }
    public required string RedoReason { get; init; }
    public required string WithdrawalReason { get; init; }
    public required string FormerSerial { get; init; }
    public required string Note { get; init; }
    public required string Photographs { get; init; }
    public required string DamagedPhotograph { get; init; }

    // The end of the page.
    public required string Passes { get; init; }
    public required Func<int, string> TooManyRecords { get; init; }
    public required string Setup { get; init; }
    public required string Opened { get; init; }
    public required string Settings { get; init; }
    public required string Board { get; init; }

    public required string WrittenBy { get; init; }
    public required string Clock { get; init; }
    public required string BusCheck { get; init; }
    public required string FontRom { get; init; }
    public required string Checksum { get; init; }
    public required Func<LinkCheck, string> Link { get; init; }
    public required Func<RomCheck, string> Rom { get; init; }
    public required Func<string, int, string> Tally { get; init; }

    // Punctuation, with the space that follows it.
    public required string Colon { get; init; }
    public required string Semicolon { get; init; }
    public required string AfterSentence { get; init; }

    /// <summary>Whether it is a person's last decision, and yet not in force.</summary>
    public static bool HasLapsed(Lot lot, DecisionRecord decision) =>
        lot.Assessment.StandingDecision is null && ReferenceEquals(decision, lot.Decisions.Last());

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

    /// <summary>A person's decision, and why it is not in force, if it is not.</summary>
    public string Describe(Lot lot, DecisionRecord decision)
    {
        string text = Join(Decision(decision.Decision), Reasons(decision));
        if (ReferenceEquals(decision, lot.Assessment.StandingDecision))
        {
            return text;
        }

        return (HasLapsed(lot, decision) ? LapsedDecision : EarlierDecision) + Colon + text;
    }

    /// <summary>What the checksums say about the lot file, and how little that proves.</summary>
    public string Checksums(Lot lot) => FileState(FileStates.Of(lot)) + AfterSentence + NoSignature;

    /// <summary>Why the unit ended in an error or failed a check; or null.</summary>
    public string? Causes(UnitRecord unit) => unit.Causes is null ? null : string.Join(AfterSentence, unit.Causes.Select(Cause));

    /// <summary>Whether the camera or a person judged the steps. Null if the station had no camera on.</summary>
    public string? WhoJudged(UnitRecord unit)
    {
        if (unit.Camera is not { Steps.Count: > 0 } camera)
        {
            return unit.Camera is null ? null : JudgedByEye;
        }

        string[] byEye =
            [.. (unit.Steps ?? []).Where(step => step.Value != Grade.NotRun).Select(step => step.Key).Except(camera.Steps)];
        return Join(JudgedByCamera, camera.Proof is null ? null : ProofFound, byEye.Length == 0 ? null : StepsByEye(byEye));
    }

    /// <summary>Who judged, and whether the code was typed. Only a pass needs the code, and only if it has no proof.</summary>
    public string Evidence(LotEntry entry)
    {
        bool isTyped = entry.Record.CodeTyped == true;
        bool needsCode = entry.Verdict == Station.Verdict.Pass && entry.Record.Camera?.Proof is null;
        return Join(WhoJudged(entry.Record), isTyped || needsCode ? Code(isTyped) : null);
    }

    /// <summary>What a defect is and where, without its class.</summary>
    public string Place(Defect defect) => Join(Kind(defect.Kind), defect.Line is null ? defect.Detail : Line(defect.Line));

    /// <summary>A defect, and how it counts if it is not simply among those of the sample.</summary>
    public string Finding(Lot lot, LotEntry entry, Defect defect) => defect.IsSlip ? Join(Defect(defect), Slip) : Join(
        Defect(defect),
        defect.IsByCamera ? ByCamera : null,
        defect.IsTakenBack ? (defect.IsByCamera ? Overruled : TakenBack) : null,
        defect.IsTakenBack || !entry.Counts ? CountsAtWorst : null,
        DefectRow.IsBeyondSample(lot, entry, defect) ? BeyondSample : null);
}
