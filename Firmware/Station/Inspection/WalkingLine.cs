using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>One dark line that crosses the glass: every column, then every row. An open line vanishes, and a shorted one doubles.</summary>
internal sealed class WalkingLine(Panel panel)
{
    private const int RunningMs = 80;
    private const int PausedMs = 4000;

    // How far the line runs while the operator reacts.
    private const int ReactionLines = 8;

    private int _position;
    private bool _paused;

    public bool IsOver => _position >= panel.Width + panel.Height;

    public string Kind => _position < panel.Width ? Steps.Column : Steps.Row;

    public int Number => _position < panel.Width ? _position : _position - panel.Width;

    public int DwellMs => _paused ? PausedMs : RunningMs;

    public void Move()
    {
        _paused = false;
        _position++;
    }

    /// <summary>Stops the line a little way back; once it is stopped, moves it on by one.</summary>
    public void Nudge()
    {
        _position = _paused ? _position + 1 : _position > ReactionLines ? _position - ReactionLines : 0;
        _paused = true;
    }
}
