namespace CogFirmware.Display;

// The dirty marks: which bytes were drawn on, and are not yet sent. The next flush sends them.
public sealed partial class Canvas
{
    // For each page, the first column that is not yet sent, and the column after the last.
    private short[] _dirtyFrom = [];
    private short[] _dirtyTo = [];

    // Set while every byte is still to be sent, as after Clear, and always on a canvas that no display sends.
    // The two arrays then mean nothing, and drawing need not keep them.
    private bool _allDirty;

    internal int Pages => (_height + 7) >> 3;

    internal int DirtyFrom(int page) => _allDirty ? 0 : _dirtyFrom[page];

    internal int DirtyTo(int page) => _allDirty ? _width : _dirtyTo[page];

    internal void MarkAll()
    {
        if (!_allDirty)
        {
            _allDirty = true;
            _directWidth = UnclippedWidth;
        }
    }

    internal void MarkSent(int page)
    {
        if (_allDirty)
        {
            _allDirty = false;
            _directWidth = 0;
            for (int other = _dirtyFrom.Length - 1; other >= 0; other--)
            {
                _dirtyFrom[other] = 0;
                _dirtyTo[other] = (short)_width;
            }
        }

        _dirtyFrom[page] = (short)_width;
        _dirtyTo[page] = 0;
    }

    internal void MarkAllSent()
    {
        _allDirty = false;
        _directWidth = 0;
        short none = (short)_width;
        for (int page = _dirtyFrom.Length - 1; page >= 0; page--)
        {
            _dirtyFrom[page] = none;
            _dirtyTo[page] = 0;
        }
    }

    private void Mark(int page, int lastPage, int from, int to)
    {
        for (; page <= lastPage; page++)
        {
            if (from < _dirtyFrom[page])
            {
                _dirtyFrom[page] = (short)from;
            }

            if (to > _dirtyTo[page])
            {
                _dirtyTo[page] = (short)to;
            }
        }
    }
}
