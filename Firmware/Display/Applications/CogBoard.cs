namespace CogFirmware.Display;

/// <summary>What an <see cref="ICogApplication"/> gets of the board that it runs on.</summary>
public abstract class CogBoard
{
    /// <summary>Powers the display up.</summary>
    /// <param name="display">The module.</param>
    /// <param name="rom">Its font ROM, or null.</param>
    protected CogBoard(CogDisplay display, FontRom? rom)
    {
        Require.NotNull(nameof(display), display);
        Display = display;
        Rom = rom;
        display.PowerUp();
    }

    /// <summary>The module. It is already powered up.</summary>
    public CogDisplay Display { get; }

    /// <summary>The font ROM, or null if the module has none or it is not wired.</summary>
    public FontRom? Rom { get; }

    /// <summary>Whether the key is down at this instant.</summary>
    public abstract bool KeyIsDown { get; }

    /// <summary>The time since the application started.</summary>
    public abstract long Milliseconds { get; }

    /// <summary>Whether the backlight is on, as it is at the start. It has no effect where the backlight has no pin.</summary>
    public abstract bool Backlight { get; set; }
}
