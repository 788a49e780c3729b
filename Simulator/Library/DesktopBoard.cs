using System.Diagnostics;
using CogFirmware.Display;

namespace CogFirmware.Simulator;

/// <summary>A board for an <see cref="ICogApplication"/> on the desktop: a simulated module, a key and simulated time.</summary>
public sealed class DesktopBoard : CogBoard
{
    private const int StepMs = 20;
    private const int TapMs = 100;
    private const int HoldMs = 1000;

    private readonly SimulatedPanel _module;
    private bool _keyIsDown;
    private long _milliseconds;

    /// <summary>Makes the board, and powers its module up.</summary>
    /// <param name="panel">A known module, or a profile of your own.</param>
    /// <param name="bus">How the module is connected.</param>
    /// <exception cref="ArgumentException">The profile is not valid, or the module does not have this bus.</exception>
    public DesktopBoard(Panel panel, BusKind bus = BusKind.Spi)
        : this(panel, new SimulatedPanel(panel, bus))
    {
    }

    private DesktopBoard(Panel panel, SimulatedPanel module)
        : base(new CogDisplay(panel, module.Bus, module.Clock), panel.HasFontRom ? module.Rom : null) => _module = module;

    /// <summary>The module, whose glass you can save or assert on. It is turned as the display is now.</summary>
    public SimulatedPanel Module
    {
        get
        {
            TurnAsDisplay();
            return _module;
        }
    }

    /// <inheritdoc/>
    public override bool KeyIsDown => _keyIsDown;

    /// <inheritdoc/>
    public override long Milliseconds => _milliseconds;

    /// <inheritdoc/>
    public override bool Backlight { get; set; } = true;

    /// <summary>Lets time pass, with a step of the application in every 20 ms. It does not really wait.</summary>
    /// <param name="application">An application that was made with this board.</param>
    /// <param name="milliseconds">The time. It is rounded up to whole steps.</param>
    public void Run(ICogApplication application, long milliseconds = StepMs)
    {
        ArgumentNullException.ThrowIfNull(application);
        ArgumentOutOfRangeException.ThrowIfNegative(milliseconds);
        for (long end = _milliseconds + milliseconds; _milliseconds < end; _milliseconds += StepMs)
        {
            application.Step();
        }
    }

    /// <summary>Runs the application with the key down, and then for 100 ms with the key up.</summary>
    /// <param name="application">An application that was made with this board.</param>
    /// <param name="milliseconds">How long the key is down.</param>
    public void Press(ICogApplication application, int milliseconds = TapMs)
    {
        try
        {
            _keyIsDown = true;
            Run(application, milliseconds);
        }
        finally
        {
            _keyIsDown = false;
        }

        Run(application, TapMs);
    }

    /// <summary>
    /// Runs the application in real time, and shows the glass in the terminal. Space taps the key, h holds it for a second,
    /// and q quits. If input or output is not a terminal, it runs one step, prints the glass and returns.
    /// </summary>
    /// <param name="application">An application that was made with this board.</param>
    public void Watch(ICogApplication application)
    {
        var realTime = Stopwatch.StartNew();

        // A terminal does not tell when a key comes up. So a whole press is run at once, and simulated time jumps ahead.
        long aheadMs = _milliseconds + 1;
        void Frame(char? typed)
        {
            if (typed is ' ' or '\r' or '\n' or 'h' or 'H')
            {
                long before = _milliseconds;
                Press(application, typed is 'h' or 'H' ? HoldMs : TapMs);
                aheadMs += _milliseconds - before;
            }

            Run(application, Math.Max(0, realTime.ElapsedMilliseconds + aheadMs - _milliseconds));
            TurnAsDisplay();
        }

        Module.Watch(Frame, "Space: a short press    h: a long press");
    }

    private void TurnAsDisplay() => (_module.Portrait, _module.Rotated) = (Display.Portrait, Display.Rotated);
}
