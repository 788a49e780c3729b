using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>One record as the JSON and CSV reports give it. The names of its properties are the JSON's keys.</summary>
/// <param name="lot">The lot.</param>
/// <param name="entry">The record.</param>
internal sealed class UnitRow(Lot lot, LotEntry entry)
{
    public int Number => entry.Number;

    public Verdict Verdict => entry.Verdict;

    public string? Serial => entry.Record.Serial;

    public DateTimeOffset At => entry.Record.At;

    public bool Counted => entry.Counts;

    public bool Simulated => entry.Record.Simulated;

    public Grade? Class => entry.Class;

    public string? Defect => entry.WorstDefect is { } worst ? Words.English.Kind(worst.Kind) : null;

    public string? FailedOn => entry.Record.FailedOn;

    public string? Line => entry.Record.Line;

    public string? Why => Words.English.Causes(entry.Record);

    public string? Note => entry.Note;

    public int? BestVolume => entry.Record.BestVolume;

    public double? BestVolts => BestVolume is { } volume ? Volts(lot.Module.Panel, volume) : null;

    public LinkCheck? Link => entry.Record.Link;

    public RomCheck? Rom => entry.Record.Rom;

    public string? RomSum => entry.Record.RomSum;

    public string? Bus => entry.Run?.Bus;

    public int? ClockHz => entry.Run?.ClockHz;

    public string? Firmware => entry.Run?.Firmware;

    public Dictionary<string, Grade>? Steps => entry.Record.Steps;

    public bool Open => lot.Assessment.IsOpen(entry);

    public string? FormerSerial => entry.FormerSerial;

    public string? RedoReason => entry.ReplacedBecause;

    public string? WithdrawalReason => entry.WithdrawnBecause;

    public IEnumerable<DefectRow> Defects => entry.Defects.Select(defect => DefectRow.Of(lot, entry, defect));

    public IEnumerable<PhotoRecord> Photos => entry.Photos.Select(Clean);

    public string Status => entry switch
    {
        { Counts: true } => "counted",
        { WithdrawnBecause: not null } => "withdrawn",
        { Verdict: not Verdict.Error } => "replaced",
        _ => entry.Record.IsStop() ? "stopped" : "error",
    };

    public string? Operator => entry.Record.Operator;

    public bool CodeTyped => entry.Record.CodeTyped == true;

    public IReadOnlyList<Cause>? Causes => entry.Record.Causes;

    public CameraRecord? Camera => entry.Record.Camera;

    /// <summary>The version of the cog that ran the board.</summary>
    public string? Cog => entry.Run?.Cog;

    public IEnumerable<QuestionRow>? Questions => entry.Questions.Count == 0 ? null : entry.Questions.Select(QuestionRow.Of);

    public IReadOnlyList<string>? WrongCodes => entry.WrongCodes.Count == 0 ? null : entry.WrongCodes;

    public Resumption? Resumption => entry.Resumption;

    // Internal, so that it is not in the JSON.
    internal LotEntry Entry => entry;

    /// <summary>The rows are made one at a time, as they are written.</summary>
    public static IEnumerable<UnitRow> All(Lot lot) => lot.Entries.Select(entry => new UnitRow(lot, entry));

    /// <summary>A photograph without its metadata. One that is too damaged for that has no data at all.</summary>
    public static PhotoRecord Clean(PhotoRecord photo) => PhotoFile.Clean(photo.Data) is var (type, bytes)
        ? photo with { MediaType = type, Data = bytes }
        : photo with { Data = [] };

    public static double Volts(Panel panel, int volume) => Math.Round(panel.Controller.Volts(panel.Ratio, volume), 2);
}
