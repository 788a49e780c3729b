namespace CogFirmware.Bench.Reports;

internal sealed partial record Words
{
    private const int MostCodesListed = 10;

    /// <summary>All that was seen in an inspection besides its result and its defects.</summary>
    public IEnumerable<string> Remarks(Lot lot, LotEntry entry)
    {
        if (!lot.HasRemarks(entry))
        {
            return [];
        }

        CameraRecord? camera = entry.Record.Camera;
        string?[] remarks =
        [
            .. lot.Earlier.Of(entry).Select(Earlier),
            entry.Resumption is { } resumption ? Resumed(entry, resumption) : null,
            .. entry.Questions.Select(Question),

            // Before version 4, a lot file has only this count.
            camera is { Dismissed: > 0 } && entry.Questions.Count == 0 ? this["remark.dismissed", camera.Dismissed] : null,
            camera?.ByEye switch
            {
                null => null,
                "approving" => this["remark.approving"],
                var why => this["remark.by-eye", TextOr("eye." + why, why)],
            },
            entry.WrongCodes.Count == 0 ? null : this["remark.wrong-codes", entry.WrongCodes.Count, FirstCodes(entry)],
        ];
        return remarks.OfType<string>();
    }

    /// <summary>Why the unit was inspected again after this. Null if the next inspection gives that reason itself.</summary>
    public string? RedoReason(Lot lot, LotEntry entry) => entry.ReplacedBecause is { } reason
        && !lot.UnitOf(entry.Number)!.Entries.Any(later => later.Resumption?.Reason == reason)
        ? Labelled(this["report.redo-reason"], reason)
        : null;

    public string Question(Question question) =>
        this["remark.question", Place(question.Doubt), this["answer." + (question.Answer?.Name() ?? "none")]];

    /// <summary>What was pointed out about another lot.</summary>
    public string Earlier(EarlierLotRecord earlier)
    {
        string lot = this["earlier.lot", earlier.Name, $"{earlier.At:yyyy-MM-dd}", Decision(earlier.Decision)];
        return UserText.Printable(earlier switch
        {
            { Serial: null } => this["earlier.papers", lot],
            { Class: null } => this["earlier.no-verdict", earlier.Serial, earlier.Unit, lot],
            _ => this["earlier.failed", earlier.Serial, earlier.Unit, lot, Class(earlier.Class)],
        });
    }

    /// <summary>The first things that were pointed out about other lots, and whether that makes the lot resubmitted.</summary>
    public IEnumerable<string> EarlierLots(Lot lot, int most)
    {
        IReadOnlyList<EarlierLotRecord> all = lot.Earlier.All;
        string?[] sentences =
        [
            .. all.Take(most).Select(Earlier),
            all.Count > most ? this["earlier.more", all.Count - most] : null,
            lot.Earlier.Denial is { } denial
                ? this["earlier.denied", denial.Operator ?? this["earlier.someone"], ReportTime.Of(denial.At), denial.Reason]
                : null,
            all.Count > 0 && lot.IsResubmitted ? this["earlier.resubmitted"] : null,
        ];
        return sentences.OfType<string>();
    }

    /// <summary>Points out the defects that an earlier cog stored with too mild a class; null if there are none.</summary>
    public string? TooMild(Lot lot)
    {
        static bool IsTooMild(Defect defect) => defect is { IsBelowLeastClass: true, IsSlip: false };
        int[] units = [.. lot.Entries.Where(entry => entry.Defects.Any(IsTooMild)).Select(entry => entry.Number).Distinct()];
        return units.Length == 0 ? null : this["report.too-mild-units", FirstOf([.. units.Order()])];
    }

    private static string FirstCodes(LotEntry entry) =>
        string.Join(", ", entry.WrongCodes.Take(MostCodesListed)) + (entry.WrongCodes.Count > MostCodesListed ? ", …" : "");

    private string Resumed(LotEntry entry, Resumption resumption)
    {
        string scan = resumption.WasScanned switch
        {
            true => this["remark.scanned"],
            _ when entry.Record.Serial is null => this["remark.no-serial"],
            false => this["remark.not-scanned"],
            null => this["remark.scan-unknown"],
        };
        return this["remark.resumed", scan, Labelled(this["reason"], resumption.Reason) ?? this["remark.no-reason"]];
    }
}
