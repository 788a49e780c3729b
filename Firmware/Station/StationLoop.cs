using System;
using System.Threading;
using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>
/// The application. One thread serves the key and the console, and keeps the panel showing what it should. A picture can take
/// seconds on a parallel bus, so a second thread samples the key and tells the console that the board is busy.
/// </summary>
internal sealed class StationLoop
{
    private const int PollMs = 10;
    private const int WatchMs = 10;

    // While the first thread works, the second runs every 20 ms or so. That makes this about a second and a half.
    private const int WatchesPerBusyLine = 64;

    // Left alone, the runtime collects only when the heap is full. With megabytes of heap, that stops
    // both threads for long enough to miss a press. Frequent collections are each short.
    private const int WatchesPerCollection = 100;

    private readonly Fixture _fixture;
    private readonly Key _key;
    private readonly InspectionRunner _runner;
    private readonly StationConsole _console;
    private int _watchesInThisStep;
    private int _watchesSinceCollection;
    private Exception? _fault;
    private Exception? _keyFault;
    private bool _keyFaultIsReported;

    public StationLoop(Fixture fixture, Panel panel)
    {
        _fixture = fixture;
        _key = new Key(fixture);
        MountedPanel = new MountedPanel(fixture, panel);
        Player = new DemoPlayer(fixture, MountedPanel);
        Inspection = new Inspection(MountedPanel);
        _runner = new InspectionRunner(Inspection, fixture, MountedPanel, _key);
        _console = new StationConsole(fixture, new ConsoleCommands(fixture, MountedPanel, Player, Inspection));
    }

    public MountedPanel MountedPanel { get; }

    public DemoPlayer Player { get; }

    public Inspection Inspection { get; }

    public void Run()
    {
        new Thread(() => Repeat(Watch, WatchMs)) { Priority = ThreadPriority.Highest }.Start();
        Repeat(Step, PollMs);
    }

    /// <summary>One turn of the first thread. It never throws.</summary>
    public void Step()
    {
        _watchesInThisStep = 0;
        try
        {
            CollectGarbageIfDue();
            Recover();
            ReportKeyFault();
            TakeKey(_key.Take());

            // A picture is on the glass before the next command can answer it.
            Tick();
            if (_console.Serve())
            {
                Tick();
            }

            MountedPanel.KeepFresh();
        }
        catch (Exception problem)
        {
            // With no memory left, any call here could throw again. So the next turn deals with it, inside the try.
            _fault ??= problem;
            _watchesSinceCollection = WatchesPerCollection;
        }
    }

    /// <summary>One turn of the second thread. It never throws.</summary>
    public void Watch()
    {
        _watchesSinceCollection++;
        try
        {
            _key.Sample();
            if (++_watchesInThisStep % WatchesPerBusyLine == 0)
            {
                _console.SayBusy();
            }
        }
        catch (Exception problem)
        {
            _keyFault = problem;
        }
    }

    private void Repeat(Action turn, int pauseMs)
    {
        while (true)
        {
            try
            {
                turn();
                _fixture.Clock.Sleep(pauseMs);
            }
            catch (OutOfMemoryException problem)
            {
                // Even a call needs heap, for its frame. A thread that ends is never started again.
                _fault ??= problem;
            }
        }
    }

    // Between two turns, because a collection inside an inlined call can crash an .nfproj's image (docs/upstream.md).
    private void CollectGarbageIfDue()
    {
        if (_watchesSinceCollection >= WatchesPerCollection)
        {
            _watchesSinceCollection = 0;
            _fixture.CollectGarbage();
        }
    }

    /// <summary>If this throws, the fault stays, and nothing else is done until it has been dealt with.</summary>
    private void Recover()
    {
        if (_fault == null)
        {
            return;
        }

        // Closing the panel comes first, because it gives the picture's memory back.
        MountedPanel.Close();
        Player.RetryLater();
        string cause = Problem.Describe(_fault);
        Inspection.Abort(cause);
        Report(cause);
        _fault = null;
    }

    private void ReportKeyFault()
    {
        if (_keyFault != null && !_keyFaultIsReported)
        {
            Report("Cannot read the key. " + Problem.Describe(_keyFault));
            _keyFaultIsReported = _keyFault is not OutOfMemoryException;
            _keyFault = null;
        }
    }

    private void Report(string problem)
    {
        _fixture.Report(problem);
        _console.Say("fault " + problem);
    }

    private void TakeKey(Press press)
    {
        if (Inspection.Phase != Phase.Off)
        {
            InspectionKey.Take(press, Inspection);
            if (Inspection.Phase == Phase.Off)
            {
                Player.Show(null);
            }
        }
        else if (press == Press.Hold)
        {
            Inspection.Start(byKey: true);
        }
        else if (press == Press.Down)
        {
            Player.Next();
        }
    }

    private void Tick()
    {
        _console.Say(Inspection.ResultLog.TakeNews());
        if (Inspection.Phase == Phase.Off)
        {
            Player.Tick();
        }
        else
        {
            _console.Say(_runner.Tick());
        }
    }
}
