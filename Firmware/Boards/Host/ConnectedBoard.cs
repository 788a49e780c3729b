using System;
using CogFirmware.Display;

namespace CogFirmware.Boards;

/// <summary>A real board, as an application sees it.</summary>
internal sealed class ConnectedBoard(Connection connection, CogDisplay display, FontRom? rom) : CogBoard(display, rom)
{
    // The date can be set by the application, and this count cannot.
    private readonly long _startMs = Environment.TickCount64;
    private bool _backlight;

    public override bool KeyIsDown => connection.KeyIsDown;

    public override long Milliseconds => Environment.TickCount64 - _startMs;

    public override bool Backlight
    {
        get => _backlight;
        set => connection.SetBacklight(_backlight = value);
    }
}
