namespace CogFirmware.Bench.Captures;

/// <summary>A progress bar in MiB. A small capture is read at once, and shows none.</summary>
internal sealed class CaptureProgress(Terminal terminal)
{
    private const int SmallestShownMiB = 4;

    private readonly ProgressBar _bar = new(terminal, "MiB");
    private int _shownMiB = -1;

    public void Show(long doneBytes, long totalBytes)
    {
        int totalMiB = (int)(totalBytes / InputFile.MiB);
        int doneMiB = (int)Math.Min(totalMiB, doneBytes / InputFile.MiB);
        if (totalMiB >= SmallestShownMiB && doneMiB != _shownMiB)
        {
            _shownMiB = doneMiB;
            _bar.Show(doneMiB, totalMiB);
        }
    }

    public void Clear()
    {
        if (_shownMiB >= 0)
        {
            _bar.Clear();
        }
    }
}
