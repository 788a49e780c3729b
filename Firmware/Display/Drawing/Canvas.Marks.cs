namespace CogFirmware.Display;

// The dirty marks: which bytes were drawn on, and are not yet sent. The next flush sends them.
public sealed partial class Canvas
{
    // For each page, the first and the last column that is not yet sent. If there is none, the first is after the last.
    private int[] _firstDirty = [];
    private int[] _lastDirty = [];

    // False while every byte is still to be sent: on a new canvas, and after Clear. Drawing then leaves the marks alone.
    private bool _keepsMarks;

    internal int Pages => (_height + 7) >> 3;

    internal int DirtyFrom(int page) => _keepsMarks ? _firstDirty[page] : 0;

    /// <summary>The column after the last one that is not yet sent.</summary>
    internal int DirtyTo(int page) => _keepsMarks ? _lastDirty[page] + 1 : _width;

    internal void MarkAll() => _keepsMarks = false;

    internal void MarkSent(int page)
    {
        if (!_keepsMarks)
        {
            MarkEachPage(0, _width - 1);
        }

        _firstDirty[page] = MaxSide;
        _lastDirty[page] = -1;
    }

    internal void MarkAllSent() => MarkEachPage(MaxSide, -1);

    private void MarkEachPage(int first, int last)
    {
        _keepsMarks = true;
        int[] firsts = _firstDirty;
        int[] lasts = _lastDirty;
        for (int page = firsts.Length; --page >= 0;)
        {
            firsts[page] = first;
            lasts[page] = last;
        }
    }

    private void Mark(int page, int lastPage, int first, int last)
    {
        do
        {
            if (first < _firstDirty[page])
            {
                _firstDirty[page] = first;
            }

            if (last > _lastDirty[page])
            {
                _lastDirty[page] = last;
            }
        }
        while (++page <= lastPage);
    }
}
