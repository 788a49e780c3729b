using System;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>The application: one thread that polls the key and keeps the panel showing what it should.</summary>
internal sealed class StationLoop(Fixture fixture, Panel panel)
{
    private const int PollMs = 5;
    private const int RetryMs = 1000;

    private readonly Key _key = new();
    private bool _shown;
    private long _failedAt = -RetryMs;

    public Rig Rig { get; } = new(fixture, panel);

    public Demo Demo { get; } = Demo.For(panel);

    public int Screen { get; private set; }

    public void Run()
    {
        while (true)
        {
            Step();
            fixture.Clock.Sleep(PollMs);
        }
    }

    /// <summary>One turn of the loop. It never throws.</summary>
    public void Step()
    {
        try
        {
            _key.Sample(fixture.KeyIsDown, fixture.Milliseconds);
            if (_key.TakePress())
            {
                Screen = (Screen + 1) % Demo.Count;
                _shown = false;
            }

            if (!_shown && fixture.Milliseconds - _failedAt >= RetryMs)
            {
                Demo.Show(Screen, Rig.PowerUp(), fixture.Rom);
                _shown = true;
            }
        }
        catch (Exception problem)
        {
            _shown = false;
            _failedAt = fixture.Milliseconds;
            fixture.Report(problem.Message);
            try
            {
                Rig.Close();
            }
            catch (Exception)
            {
                // The same fault again, on the way down.
            }
        }
    }
}
