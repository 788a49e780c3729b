using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>The report in English. Defects and doubts have the same words as in the terminal.</summary>
internal static class EnglishWords
{
    public static ReportWords All { get; } = new()
    {
        // The top of the page.
        Language = "en",
        Title = "Incoming inspection report",
        ReportNumber = "Report no.",
        PageNumber = ("Page ", " of ", ""),
        Simulated = "SIMULATED. These records come from simulated panels, and say nothing about real ones.",
        LotName = "Lot",
        Resubmitted = "resubmitted",
        Supplier = "Supplier",
        PartNumber = "Part number",
        Order = "Order",
        DateCode = "Date code",
        Inspector = "Inspector",
        Operator = "Operator",
        Module = "Module",
        LotSize = "Lot size",
        InspectionTime = "Inspected",

        // The decision.
        Decision = Decisions.Title,
        ByThePlan = "by the sampling plan",
        ByAPerson = "decided by a person",
        WhyAccepted = "Both samples are complete. The plan accepts the lot, both as it stands and at its worst.",
        WhyHeld = "As the lot stands, the plan does not reject it. But these doubts keep it from being accepted:",
        WhyRejected = count => $"{count.Bad} of the {count.Inspected} units inspected for {count.Class.Name()} defects had one; "
            + $"the plan rejects the lot at {count.Plan.Reject}.",
        WhyIncomplete = (judged, needed) => $"{judged} of the {needed} units that the plan needs have a verdict.",
        DoubtsAlso = "These doubts are also open:",
        Doubt = doubt => doubt.Describe(),
        MoreDoubts = count => $"And {count} more, under \"Further doubts\" below.",
        FurtherDoubts = "Further doubts",
        WhatToDo = "What to do",
        Advice = LotStanding.Advice,
        DecidedBy = (name, time, reason) => $"Decided by {name} at {time}. Reason: {reason}",
        PlanSaid = decision => $"The plan said {decision}.",
        EarlierDecisions = "Earlier decisions",
        EarlierDecision = "An earlier decision, no longer in force",
        LapsedDecision = "A decision that lapsed at new evidence against the lot",
        Signatures = ["Inspected by", "Approved by", "Acknowledged by the supplier"],
        Date = "Date",
        FileState = state => state switch
        {
            FileState.Intact => "Each line of the lot file fits its checksum.",
            FileState.Edited => "The checksums show that the lot file was edited.",
            _ => "The lot file was started without checksums, so an edit of its older lines may not show.",
        },
        NoSignature = "The checksums catch slips. They are no signature: anyone can work out new ones.",

        // The plan and the counts.
        SamplingPlan = "Sampling plan and result",
        PlanHeadings =
        [
            "Class", "AQL", "Sample", "Accept", "Reject", "Inspected", "Defective beyond the sample",
            "Defective as it stands", "Defective at its worst",
        ],
        StandardPlan = plan => $"ISO 2859-1 / ANSI Z1.4, single sampling, {plan.DescribeInspection()}, "
            + $"{(plan.HasSpecialLevel() ? "special" : "general")} level {plan.Level}.",
        EveryUnitPlan = plan => $"Every unit is inspected, with no sampling ({plan.DescribeInspection()}). "
            + "A class is accepted if its share of defective units is within its AQL.",
        ChangedPlan = "This is not a standard plan. Its numbers are those in the lot file.",
        TooMany = "(too many)",
        TwoCounts = "As it stands: the latest verdict of each unit in the sample. At its worst: the worst that was recorded of "
            + "each panel, also beyond the sample; a panel with no verdict counts as major. Both counts must accept the lot.",
        Risk = shares => $"Chance to accept a lot that is {shares} bad",
        FirstPassYield = "First-pass yield",
        FinalYield = "Final yield",
        OfPanels = (good, all) => $"{good} of {all} panels",
        PanelsWithNoVerdict = "Panels with no verdict",
        PassesWithCode = "Passes with code or proof",
        OfPasses = all => $"of {all} that passed",
        CodeRemark = "The code is shown only on the panel's glass. If the operator typed it, the panel had a picture. "
            + "A camera proves the same by finding a line and a dot that were left out at random.",

        // The summaries.
        DefectsByKind = "Defects by kind",
        KindHeadings = ["Kind", "Class", "Units now", "Ever recorded"],
        None = "None.",
        BestContrast = "Best contrast",
        NoContrast = "No unit reached the contrast step.",
        ContrastRange = (lowest, median, highest, nominal) =>
            "Units by the electronic volume marked best, with the calculated V0. "
            + $"Lowest {lowest}, median {median}, highest {highest}; nominal {nominal}.",

        // The findings.
        Findings = "Defects, errors and changes",
        FindingHeadings = ["Unit, time, operator", "Result", "What was seen"],
        PictureRemark = "A drawing is the pattern as it should look, not the panel as it was. "
            + "A red line is the row or column that was located, counted from 0 at the top left.",
        ExpectedPattern = "Expected pattern",
        FurtherFindings = "Further units, grouped by what was seen",
        UnitCount = count => $"Units: {count}",
        Unit = entry => entry.Title,
        Class = grade => grade?.Name() ?? "no class given",
        Kind = DefectKinds.Describe,
        Defect = defect => defect.Summary(),
        Cause = cause => cause.Describe(),
        Verdict = (verdict, grade) => grade is { } failed ? $"{verdict.Name()}, {failed.Name()}" : verdict.Name(),
        Stopped = "stopped",
        Slip = "a slip, taken back before the verdict, and not counted",
        TakenBack = "taken back after the verdict",
        CountsAtWorst = "counts at the worst",
        CountsAsMajor = "With no verdict, it counts as major at the worst.",
        BeyondSample = "beyond the sample",
        Settled = "settled by a later verdict",
        Replaced = "replaced by a redo",
        Withdrawn = "withdrawn",
        NoVerdictSince = "no verdict since",
        SimulatedUnit = "simulated",
        Code = isTyped => isTyped ? "code typed" : "code not typed",
        ByCamera = "found by the camera",
        Overruled = "overruled by a person",
        JudgedByEye = "judged by eye",
        JudgedByCamera = "judged by the camera",
        StepsByEye = steps => $"by eye: {string.Join(", ", steps)}",
        ProofFound = "proof found",
        Line = line => line.Replace('-', ' '),
        RedoReason = "Reason for the redo",
        WithdrawalReason = "Reason for withdrawing",
        FormerSerial = "Serial number changed from",
        Note = "Note",
        Photographs = "Photographs",
        DamagedPhotograph = "This photograph is damaged, and cannot be shown.",

        // The end of the page.
        Passes = "Units that passed, with nothing to remark",
        TooManyRecords = count => $"The lot has {count} records, so these units are named only in the CSV and JSON reports.",
        Setup = "Test set-up",
        Opened = "Opened",
        Settings = "Settings",
        Board = "Board",
        WrittenBy = "Report made by",
        Clock = "clock asked for",
        BusCheck = "Bus check",
        FontRom = "Font ROM",
        Checksum = "checksum",
        Link = link => link switch
        {
            LinkCheck.Unchecked => "None: SPI is write-only, so the panel was judged by its picture alone",
            LinkCheck.Acknowledged => "I2C transfers acknowledged",
            LinkCheck.ReadBack => "Status and all RAM read back",
            LinkCheck.Failed => "Failed",
            _ => "Not run",
        },
        Rom = rom => rom switch
        {
            RomCheck.None => "The module has none",
            RomCheck.Absent => "No answer",
            RomCheck.Unfamiliar => "Unfamiliar glyphs",
            RomCheck.Known => "Known glyphs",
            _ => "Not run",
        },
        Tally = (what, count) => $"{what} ({count} of the units)",

        // Punctuation, with the space that follows it.
        Colon = ": ",
        Semicolon = "; ",
        AfterSentence = " ",
    };
}
