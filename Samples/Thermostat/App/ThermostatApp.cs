using System;
using CogFirmware.Display;

namespace Thermostat;

/// <summary>The whole product. It is the same on a board, in a terminal and in a test.</summary>
internal sealed class ThermostatApp : ICogApplication
{
    private readonly CogBoard _board;
    private readonly CogDisplay _display;
    private readonly HomeScreen _home;
    private readonly TrendScreen _trend;
    private readonly MenuScreen _menuScreen;
    private readonly Settings _settings = new();
    private readonly Room _room = new();
    private readonly Key _key = new();
    private Menu? _menu;
    private bool _showsTrend;
    private long _nextReadingMs = Room.ReadingMs;

    public ThermostatApp(CogBoard board)
    {
        FontRom rom = board.Rom ?? throw new NotSupportedException("The thermostat's labels need a font ROM.");
        Font labels = rom.Font16Bold;
        _board = board;
        _display = board.Display;
        _home = new HomeScreen(_display.Canvas, labels);
        _trend = new TrendScreen(_display.Canvas, labels);
        _menuScreen = new MenuScreen(_display.Canvas, labels);

        // Give the pretend room a past, so that the graph has something to show.
        for (int i = 0; i < Room.Readings; i++)
        {
            _room.Regulate(_settings);
            _room.Measure();
        }

        Update();
    }

    /// <summary>It draws only when something has happened.</summary>
    public void Step()
    {
        long nowMs = _board.Milliseconds;
        Press press = _key.Read(_board.KeyIsDown, nowMs);
        if (press != Press.None)
        {
            Take(press);
            Update();
        }

        if (nowMs >= _nextReadingMs)
        {
            _nextReadingMs = nowMs + Room.ReadingMs;
            _room.Measure();
            Update();

            // A relay's sparks can upset the controller, and this repairs it.
            _display.Refresh();
        }
    }

    private void Take(Press press)
    {
        if (_menu != null)
        {
            _menu = _menu.Take(press) ? _menu : null;
        }
        else if (press == Press.Long)
        {
            _menu = new Menu(_settings.All());
            _showsTrend = false;
        }
        else
        {
            _showsTrend = !_showsTrend;
        }
    }

    private void Update()
    {
        _room.Regulate(_settings);
        _display.Canvas.Clear();
        if (_menu != null)
        {
            _menuScreen.Draw(_menu);
        }
        else if (_showsTrend)
        {
            _trend.Draw(_room, _settings.Target.Value);
        }
        else
        {
            _home.Draw(_room, _settings);
        }

        _display.Inverse = _settings.Night.IsOn;
        _display.Flush();
    }
}
