namespace CogFirmware.Bench.Page;

/// <summary>The lots of the folder, oldest first, for the page's list and its charts.</summary>
internal sealed record FolderView(IEnumerable<ListedLotView> Lots, IEnumerable<string> Unreadable)
{
    public static FolderView Of(ListedLot[] files)
    {
        HashSet<string> originals = [.. WithoutCopies(files).Select(lot => lot.File)];
        ListedLotView Row(ListedLot file, LotSummary lot) => new(
            file.File, lot.Header.Name, lot.Header.At, lot.Header.Supplier,
            SupplierKey: LotSeries.KeyOf(lot.Module, lot.Header.Supplier).Supplier,
            lot.Module, lot.Decision, lot.IsSimulated,
            IsCopy: !originals.Contains(file.File),
            Judged: lot.Inspected,
            Needed: lot.Header.Plan.UnitsToInspect(),
            lot.Yield.Panels, lot.Yield.PassedFirst,
            Kinds: file.Kinds.ToDictionary(kind => kind.Key.Name(), kind => kind.Value),
            lot.Header.Order, lot.Header.DateCode,
            Like: NewLot.Like(lot),
            Contrast: lot.Contrast is { } contrast ? ContrastView.Of(contrast) : null);
        return new(
            Lots: files.Where(file => file.Summary is not null).OrderBy(file => file.Summary!.Header.At)
                .Select(file => Row(file, file.Summary!)),
            Unreadable: files.Where(file => file.Summary is null).Select(file => file.File));
    }

    public static IEnumerable<LotSummary> WithoutCopies(ListedLot[] files) =>
        LotSummary.WithoutCopies(files.Select(file => file.Summary).OfType<LotSummary>());
}

internal sealed record ListedLotView(
    string File, string Name, DateTimeOffset At, string? Supplier, string SupplierKey, string Module, Decision Decision,
    bool IsSimulated, bool IsCopy, int Judged, int Needed, int Panels, int PassedFirst, Dictionary<string, int> Kinds,
    string? Order, string? DateCode, NewLot Like, ContrastView? Contrast);

/// <param name="Cells">As in the report's table, after the lot's name and date.</param>
internal sealed record ContrastView(IEnumerable<Both> Cells, Both Advice)
{
    public static ContrastView Of(LotContrast lot) => new(
        Words.English.ContrastCells(lot).Select((_, index) => Both.Of(say => say.ContrastCells(lot)[index])),
        Both.Of(say => say.SettingAdvice(lot)));
}
