using System.Text.RegularExpressions;
using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

internal sealed partial record Words
{
    private const int MostUnitsAdvised = 20;
    private const int MostUnitsOfOneSerial = 10;

    /// <summary>As in "Unit 3 (A-3)".</summary>
    public string Unit(LotEntry entry) => UserText.Printable(this["report.unit", entry.Number] + InBrackets(entry.Record.Serial));

    /// <summary>As in "Missing line, row 4: major defect, at the step 'all dots on'".</summary>
    public string Defect(Defect defect) => string.Concat(
        Kind(defect.Kind),
        defect.Line is null ? "" : this["mark.comma"] + Line(defect.Line),
        InBrackets(Detail(defect)),
        this["mark.colon"],
        defect.Class is null ? Class(null) : this["report.defect", Class(defect.Class)],
        defect.Step is null ? "" : this["report.defect.step", Step(defect.Step)]);

    /// <summary>Says that the kind of a defect has raised its class; null if it has not.</summary>
    public string? Raised(Defect defect) => defect.IsRaised ? this["defect.raised", Kind(defect.Kind)] : null;

    /// <summary>What a defect is and where, without its class.</summary>
    public string Place(Defect defect) => Join(Kind(defect.Kind), defect.Line is null ? Detail(defect) : Line(defect.Line));

    /// <summary>Which glass is which in the photograph of a shade; null for any other defect.</summary>
    public string? Sides(Defect defect) => Shade().IsMatch(defect.Detail ?? "") ? this["shade.sides"] : null;

    /// <summary>A defect, and how it counts if it is not simply among those of the sample.</summary>
    public string Finding(Lot lot, LotEntry entry, Defect defect) => defect.IsSlip
        ? Join(Defect(defect), this["report.slip"])
        : Join(
            Defect(defect),
            defect.IsRaised ? this["report.raised"] : null,
            defect.IsBelowLeastClass ? this["report.too-mild"] : null,
            defect.IsByCamera ? this["report.by-camera"] : null,
            defect.IsTakenBack ? (defect.IsByCamera ? this["report.overruled"] : this["report.taken-back"]) : null,
            defect.IsTakenBack || !entry.Counts ? this["report.counts-at-worst"] : null,
            DefectRow.IsBeyondSample(lot, entry, defect) ? this["report.beyond-sample"] : null);

    /// <summary>Why the unit ended in an error or failed a check; or null.</summary>
    public string? Causes(UnitRecord unit) => unit switch
    {
        { Causes: null } => null,
        { Steps.Count: > 0 } when unit.IsStop() && !unit.Steps.ContainsValue(Grade.NotRun) => this["report.stopped-at-code"],
        _ => string.Join(this["mark.after-sentence"], unit.Causes.Select(Cause)),
    };

    /// <summary>Whether the camera or a person judged the steps. Null if the station had no camera on.</summary>
    public string? WhoJudged(UnitRecord unit)
    {
        if (unit.Camera is not { Steps.Count: > 0 } camera)
        {
            return unit.Camera is null ? null : this["report.judged-by-eye"];
        }

        string[] byEye =
            [.. (unit.Steps ?? []).Where(step => step.Value != Grade.NotRun).Select(step => step.Key).Except(camera.Steps)];
        return Join(
            this["report.judged-by-camera"],
            camera.Proof is null ? null : this["report.proof-found"],
            byEye.Length == 0 ? null : this["report.steps-by-eye", string.Join(this["mark.list"], byEye.Select(Step))]);
    }

    /// <summary>Who judged, and whether the code was typed. Only a pass needs the code, and only if it has no proof.</summary>
    public string Evidence(LotEntry entry)
    {
        bool needsCode = entry.Verdict == Verdict.Pass && entry.Record.Camera?.Proof is null;
        string? lacking = needsCode ? this["report.code-not-typed"] : null;
        return Join(WhoJudged(entry.Record), entry.Record.CodeTyped == true ? this["report.code-typed"] : lacking);
    }

    /// <summary>Names the plan. The standard is cited only for a plan that comes from its tables.</summary>
    public string Method(LotPlan plan) => plan switch
    {
        _ when !plan.IsStandard() => this["report.changed-plan"],
        { IsAll: true } => this["report.plan.all", Inspection(plan)],
        _ when plan.HasSpecialLevel() => this["report.plan.special", Inspection(plan), plan.Level],
        _ => this["report.plan.general", Inspection(plan), plan.Level],
    };

    /// <summary>Who decided, when and why.</summary>
    public string Reasons(DecisionRecord decision) =>
        this["report.decided-by", decision.By, ReportTime.Of(decision.At), decision.Reason];

    /// <summary>A person's decision, and why it is not in force, if it is not.</summary>
    public string Describe(Lot lot, DecisionRecord decision)
    {
        string text = Join(Decision(decision.Decision), Reasons(decision));
        string label = lot.Assessment.HasLapsed(decision) ? this["report.lapsed-decision"] : this["report.earlier-decision"];
        return ReferenceEquals(decision, lot.Assessment.DecisionInForce) ? text : Labelled(label, text)!;
    }

    /// <summary>What the checksums say about the lot file, and how little that proves.</summary>
    public string Checksums(Lot lot) =>
        this["report.file." + lot.FileState.Name()] + this["mark.after-sentence"] + this["report.no-signature"];

    public string Doubt(Doubt doubt) => UserText.Printable(doubt switch
    {
        TooManyDefects(var count) =>
            this["doubt.too-many", Class(count.Class), count.Worst.Count, Beyond(count), count.Plan.Reject],
        UnlikelyMinors(var count) =>
            this["doubt.unlikely", count.Judged, count.Worst.Count, count.WorstBeyondSample, 100 * ClassCount.Unlikely],
        NoVerdict(var entry) when entry.Record.IsStop() => this["doubt.stopped", Unit(entry), Since(entry)],
        NoVerdict(var entry) => this["doubt.error", Unit(entry), Since(entry), Causes(entry.Record)],
        DroppedDefect(var entry, var defect) => this["doubt.dropped", Unit(entry), Defect(defect)],
        RepeatedSerial(var serial, var numbers) => this["doubt.repeated", FirstOf(numbers), serial],
        ChangedFile(var line) => this["doubt.changed-file", line],
        _ => this["doubt.changed-plan"],
    });

    /// <summary>What can be done about a hold; null if the lot is not on hold.</summary>
    public string? Advice(Lot lot)
    {
        Assessment found = lot.Assessment;
        if (found.Decision != Lots.Decision.Hold)
        {
            return null;
        }

        if (!found.VerdictsCanLiftTheHold)
        {
            string person = IsForPage ? this["hold.person"] : this["hold.terminal.person"];
            return found.Doubts.All(doubt => doubt is RepeatedSerial)
                ? this["hold.repeated", IsForPage ? "" : this["hold.terminal.decide"]]
                : person;
        }

        IEnumerable<int> units = found.WithNoVerdict.Select(entry => entry.Number).Distinct().Order().Take(MostUnitsAdvised);
        string more = found.IsShort ? this["hold.terminal.more"] : "";
        return IsForPage ? this["hold.verdicts"] : this["hold.terminal.verdicts", string.Join(", ", units), more];
    }

    [GeneratedRegex(@"^x=(\d+) y=(\d+)")]
    private static partial Regex DotPlace();

    private static string FirstOf(int[] numbers) =>
        string.Join(", ", numbers.Take(MostUnitsOfOneSerial)) + (numbers.Length > MostUnitsOfOneSerial ? ", …" : "");

    // A lot file has English words for what the camera found wrong with a picture or a shade, and "x=2 y=6" for a dot's place.
    private string? Detail(Defect defect) => defect switch
    {
        { Detail: null } => null,
        { Kind: DefectKind.Shifted, Detail: var words } => TextOr("detail." + words, words),
        { Photo: not null } when Shade().Match(defect.Detail) is { Success: true, Groups: var found } =>
            this["shade." + found[1].Value.Replace(' ', '-'), found[2].Value, found[3].Value],
        _ => DotPlace().Replace(defect.Detail, dot => this["report.dot", dot.Groups[1].Value, dot.Groups[2].Value]),
    };

    [GeneratedRegex(@"^(paler|darker|less even|uneven)\D*: (\d+)% of the glass (?:is weak|has (\d+)% of its contrast)$")]
    private static partial Regex Shade();

    private string InBrackets(string? text) => text is null ? "" : this["mark.brackets", text];

    private string Since(LotEntry entry) => entry.WithdrawnBecause is null ? this["doubt.left"] : this["doubt.withdrawn"];

    private string Beyond(ClassCount count) =>
        count.WorstBeyondSample == 0 ? "" : this["doubt.too-many.beyond", count.WorstBeyondSample, Class(count.Class)];
}
