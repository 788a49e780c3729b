using System.Text.Json;
using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>A lot as JSON, for programs. It is always in English.</summary>
internal static class DataReports
{
    private static readonly JsonSerializerOptions Indented = new(LotRecord.Json) { WriteIndented = true, NewLine = "\n" };

    public static void WriteJson(Lot lot, Stream output)
    {
        var contrast = LotContrast.Of(lot);
        var report = new
        {
            lot.Assessment.Decision,
            lot.Header.Name,
            Simulated = lot.IsSimulated,
            lot.Header.Panel,
            lot.Plan.Size,
            lot.Plan.Level,
            Major = ClassFigures(lot, Grade.Major),
            Minor = ClassFigures(lot, Grade.Minor),
            Controller = lot.Module.Panel.Controller.Name,
            Opened = lot.Header.At,
            lot.Header.Supplier,
            lot.Header.PartNumber,
            lot.Header.Order,
            lot.Header.DateCode,
            lot.Header.Inspector,
            Inspection = lot.Plan.InspectionName(),
            All = lot.Plan.IsAll,
            Standard = lot.Plan.IsStandard() && !lot.Plan.IsAll ? "ISO 2859-1" : null,
            lot.Assessment.DecisionByPlan,
            Doubts = lot.Assessment.Doubts.Select(Words.English.Doubt),
            Decisions = lot.Decisions.Select(decision => DecisionFigures(lot, decision)),
            Units = UnitRow.All(lot),
            ReportNumber = ReportNumber.Of(lot),
            Resubmitted = lot.IsResubmitted,
            lot.Assessment.Yield,
            NoVerdict = lot.Assessment.WithNoVerdict.Count(),
            lot.Assessment.Withdrawn,
            DecidedBy = lot.Assessment.DecisionInForce?.By,
            Advice = Words.English.Advice(lot),
            Checksums = new { State = lot.FileState.Name(), Note = Words.English.Checksums(lot) },
            Cog = CogVersion.Text,
            EarlierLots = lot.Earlier.All.Count == 0 ? null : lot.Earlier.All,
            NotResubmitted = lot.Earlier.Denial,
            Approved = lot.Approved.Any() ? lot.Approved : null,
            Contrast = contrast,
            SuitableVolume = contrast?.SuitableVolume(),
            SettingAdvice = contrast is null ? null : Words.English.SettingAdvice(contrast),
        };
        JsonSerializer.Serialize(output, report, Indented);
        output.WriteByte((byte)'\n');
    }

    public static object ClassFigures(Lot lot, Grade defectClass)
    {
        ClassCount count = lot.Assessment.Of(defectClass);
        return new
        {
            count.Plan.Aql,
            count.Plan.Sample,
            count.Plan.Accept,
            count.Plan.Reject,
            count.Inspected,
            Defective = count.Bad,
            count.BeyondSample,
            AtWorst = count.Worst.Count,
            count.RejectsAtWorst,
            count.Rejects,
            Inspection = lot.Plan.InspectionOf(defectClass),
        };
    }

    private static object DecisionFigures(Lot lot, DecisionRecord decision) => new
    {
        decision.Decision,
        decision.By,
        decision.At,
        decision.Reason,
        InForce = ReferenceEquals(decision, lot.Assessment.DecisionInForce),
        Lapsed = lot.Assessment.HasLapsed(decision),
    };
}
