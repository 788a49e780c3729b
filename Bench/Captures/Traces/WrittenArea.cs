namespace CogFirmware.Bench.Captures;

/// <summary>
/// Works out which part of the RAM a driver takes for its glass. Drivers often clear more than that at the start, and may later
/// send less, so neither the largest nor the latest write gives the answer.
/// </summary>
/// <param name="ramColumns">How many column addresses the chip has.</param>
internal sealed class WrittenArea(int ramColumns)
{
    private const int IconPage = 8;

    // Anything smaller that follows a clearing is more likely a word or an icon than a whole glass.
    private const int SmallestWidth = 48;
    private const int FewestPages = 4;

    // A pass is a series of writes of which none overwrites another: one frame, one clearing, or one update.
    private readonly HashSet<(int Page, int Column)> _pass = [];
    private readonly HashSet<(int Page, int Column)> _pictures = [];
    private readonly HashSet<(int Page, int Column)> _clearings = [];
    private bool _passHasInk;
    private bool _clearedAllColumns;

    // A run is the data bytes after one address.
    private int _runPage;
    private int _runColumn;
    private int _runLength;
    private bool _runHasInk;

    /// <summary>Notes data bytes that were written from an address on.</summary>
    public void Add(int page, int column, ReadOnlySpan<byte> bytes)
    {
        if (page != _runPage || column != _runColumn + _runLength)
        {
            EndRun();
            (_runPage, _runColumn) = (page, column);
        }

        _runLength += bytes.Length;
        _runHasInk |= bytes.ContainsAnyExcept((byte)0);
    }

    /// <summary>The glass that the writes imply, or null if they do not show one.</summary>
    public RamWindow? Glass()
    {
        EndRun();
        EndPass();
        RamWindow? picture = Around(_pictures);
        RamWindow? cleared = Around(_clearings);
        bool isWholeFrame = picture is not null && _pictures.Count == picture.Width * picture.Pages;
        bool isLarge = picture is { Width: >= SmallestWidth, Pages: >= FewestPages };
        bool isAlone = cleared is null && !_clearedAllColumns;
        if (isWholeFrame && (isAlone || (isLarge && (cleared is null || cleared.Width == picture!.Width))))
        {
            return picture;
        }

        return cleared is { Width: >= SmallestWidth } ? Around([.. _pictures, .. _clearings]) : null;
    }

    private static RamWindow? Around(HashSet<(int Page, int Column)> cells)
    {
        if (cells.Count == 0)
        {
            return null;
        }

        int column = cells.Min(cell => cell.Column);
        int page = cells.Min(cell => cell.Page);
        return new(column, cells.Max(cell => cell.Column) - column + 1, page, cells.Max(cell => cell.Page) - page + 1);
    }

    private void EndRun()
    {
        int length = Math.Min(_runLength, ramColumns - _runColumn);
        _clearedAllColumns |= length == ramColumns && !_runHasInk;
        if (length > 0 && (_runHasInk || (length < ramColumns && _runPage != IconPage)))
        {
            (int, int)[] cells = [.. Enumerable.Range(_runColumn, length).Select(column => (_runPage, column))];
            if (_pass.Overlaps(cells))
            {
                EndPass();
            }

            _pass.UnionWith(cells);
            _passHasInk |= _runHasInk;
        }

        _runLength = 0;
        _runHasInk = false;
    }

    private void EndPass()
    {
        (_passHasInk ? _pictures : _clearings).UnionWith(_pass);
        _pass.Clear();
        _passHasInk = false;
    }
}
