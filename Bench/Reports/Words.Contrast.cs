namespace CogFirmware.Bench.Reports;

internal sealed partial record Words
{
    /// <summary>One sentence on whether the product's contrast setting still suits the lot.</summary>
    public string SettingAdvice(LotContrast lot)
    {
        if (lot.Shift() is not { } shift)
        {
            return this["same.too-few", lot.Setting, LotContrast.FewestUnits];
        }

        string basis = lot.SampleBestVolume() is null ? this["same.than-setting"] : this["same.than-sample"];
        string distance = shift > 0 ? this["same.above", shift, basis] : this["same.below", -shift, basis];
        if (Math.Abs(shift) <= lot.Tolerance())
        {
            return this["same.suits", lot.Setting, lot.Tolerance(), basis];
        }

        return lot.SuitableVolume() == lot.Setting
            ? this["same.at-limit", lot.Setting, distance]
            : this["same.change", lot.Setting, lot.SuitableVolume(), distance];
    }

    /// <summary>The cells under "same.headings", after the lot's name and date.</summary>
    public string[] ContrastCells(LotContrast lot)
    {
        const string None = "–";
        string approved = lot.Approved is null ? None : this["same.approved." + lot.Approved.Value.Name(), lot.ApprovedNumber];
        return
        [
            approved,
            lot.Contrast is { } contrast ? Spread(contrast, "0%") : None,
            lot.BestVolume is { } volume ? Spread(volume, "0.#") : None,
            lot.ApprovedBestVolume is { } best ? WithError(best.Value, best.Error, "0.#") : None,
        ];
    }

    private string Spread(Spread spread, string format) => this[
        "same.spread", WithError(spread.Median, spread.Error, format), spread.Lowest.ToString(format, null),
        spread.Highest.ToString(format, null), spread.Units];

    private string WithError(double value, double? error, string format) => error is null
        ? this["same.by-eye", value.ToString(format, null)]
        : $"{value.ToString(format, null)}\u00A0±\u00A0{error.Value.ToString(format, null)}";
}
