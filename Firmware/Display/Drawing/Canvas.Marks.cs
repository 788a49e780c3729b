namespace CogFirmware.Display;

// The dirty marks: which bytes were drawn on, and are not yet sent. The next flush sends them.
public sealed partial class Canvas
{
    // For each page, the first column that is not yet sent, and the column after the last.
    private short[] _dueFrom = [];
    private short[] _dueTo = [];

    // Set while every byte is still to be sent, as after Clear, and always on a canvas that no display sends.
    // The two arrays then mean nothing, and drawing need not keep them.
    private bool _allDue;

    internal int Pages => (_height + 7) >> 3;

    internal int DirtyFrom(int page) => _allDue ? 0 : _dueFrom[page];

    internal int DirtyTo(int page) => _allDue ? _width : _dueTo[page];

    internal void MarkAll()
    {
        if (!_allDue)
        {
            _allDue = true;
            _plainWidth = UnclippedWidth;
        }
    }

    internal void MarkSent(int page)
    {
        if (_allDue)
        {
            _allDue = false;
            _plainWidth = 0;
            for (int other = _dueFrom.Length - 1; other >= 0; other--)
            {
                _dueFrom[other] = 0;
                _dueTo[other] = (short)_width;
            }
        }

        _dueFrom[page] = (short)_width;
        _dueTo[page] = 0;
    }

    internal void MarkAllSent()
    {
        _allDue = false;
        _plainWidth = 0;
        short none = (short)_width;
        for (int page = _dueFrom.Length - 1; page >= 0; page--)
        {
            _dueFrom[page] = none;
            _dueTo[page] = 0;
        }
    }

    private void Mark(int page, int lastPage, int from, int to)
    {
        for (; page <= lastPage; page++)
        {
            if (from < _dueFrom[page])
            {
                _dueFrom[page] = (short)from;
            }

            if (to > _dueTo[page])
            {
                _dueTo[page] = (short)to;
            }
        }
    }
}
