using System;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>The application: one thread that polls the key and the console, and keeps the panel showing what it should.</summary>
internal sealed class StationLoop
{
    private const int PollMs = 5;

    private readonly Fixture _fixture;
    private readonly Key _key = new();
    private readonly Action _sampleKey;
    private readonly StationConsole _console;

    public StationLoop(Fixture fixture, Panel panel)
    {
        _fixture = fixture;
        _sampleKey = () => _key.Sample(fixture.KeyIsDown, fixture.Milliseconds);
        Rig = new Rig(fixture, panel);
        Player = new DemoPlayer(fixture, Rig);
        Inspection = new Inspection(fixture, Rig, _key);
        _console = new StationConsole(fixture, new ConsoleCommands(fixture, Rig, Player, Inspection));
    }

    public Rig Rig { get; }

    public DemoPlayer Player { get; }

    public Inspection Inspection { get; }

    public void Run()
    {
        while (true)
        {
            Step();
            _fixture.Clock.Sleep(PollMs);
        }
    }

    /// <summary>One turn of the loop. It never throws.</summary>
    public void Step()
    {
        try
        {
            _sampleKey();
            TakeKey(_key.Take());

            // A picture is on the glass before the next command can answer it.
            Tick();
            _console.Serve();
            Tick();
            Rig.KeepFresh(_sampleKey);
        }
        catch (Exception problem)
        {
            _fixture.Report(problem.Message);
            Rig.Close();
            Player.RetryLater();
            Inspection.Abort(problem.Message);
            _console.Say(Inspection.Phase == Phase.Off ? "fault " + problem.Message : null);
        }
    }

    private void TakeKey(Presses presses)
    {
        if (Inspection.Phase != Phase.Off)
        {
            Inspection.TakeKey(presses);
            if (Inspection.Phase == Phase.Off)
            {
                Player.Show(null);
            }
        }
        else if ((presses & Presses.Hold) != 0)
        {
            Inspection.Start(byKey: true);
        }
        else if ((presses & Presses.Down) != 0)
        {
            Player.Next();
        }
    }

    private void Tick()
    {
        _console.Say(Inspection.Ledger.TakeNews());
        if (Inspection.Phase == Phase.Off)
        {
            Player.Tick();
        }
        else
        {
            _console.Say(Inspection.Tick());
        }
    }
}
