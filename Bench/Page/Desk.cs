using System.Collections.Concurrent;

namespace CogFirmware.Bench.Page;

/// <summary>The one thread that owns the open lot, the board and the state. Other threads reach it through its inbox.</summary>
internal sealed class Desk(StationSetup setup, LotFolder folder, Terminal terminal) : IDisposable
{
    private static readonly TimeSpan PollEvery = TimeSpan.FromMilliseconds(100);

    private readonly BlockingCollection<Letter> _inbox = [];
    private Thread? _thread;
    private OpenLot? _open;
    private StationState? _posted;

    public Noticeboard Notices { get; } = new();

    /// <summary>Any thread may read it.</summary>
    public StationState State { get; private set; } = new StationState().WithPort(setup.Port);

    /// <summary>Whether another lot is wanted, or cog is stopping.</summary>
    public bool RunMustEnd => State.NextLot is not null || _inbox.IsCompleted;

    public void Start()
    {
        Post();
        _thread = new Thread(Work) { Name = "desk", IsBackground = true };
        _thread.Start();
    }

    public Task Send(Request request)
    {
        var letter = new Letter(request, new(TaskCreationOptions.RunContinuationsAsynchronously));
        _inbox.Add(letter);
        return letter.Done.Task;
    }

    public async Task<T> Read<T>(string file, Func<Lot, T> read)
    {
        T found = default!;
        await Send(new Reading(lot => found = read(lot)) { Lot = file });
        return found;
    }

    /// <summary>Serves requests until one answers the present screen. Nothing else reads the inbox.</summary>
    /// <param name="answer">Gives the meaning of a request for the screen, or null to go on, or refuses it. It never
    /// waits.</param>
    /// <param name="keepWaiting">Asked whenever no request has come for a moment. It may ask the board for news.</param>
    /// <param name="hurries">Whether to ask that as soon as the inbox is empty.</param>
    /// <returns>Null if <paramref name="keepWaiting"/> has said no, or if the run must end.</returns>
    public T? Await<T>(Func<Request, T?> answer, Func<bool> keepWaiting, bool hurries = false)
        where T : class
    {
        T? given = null;
        while (given is null && !RunMustEnd)
        {
            Post();
            if (_inbox.TryTake(out Letter? letter, hurries ? TimeSpan.Zero : PollEvery))
            {
                letter.Serve(request => given = TryObey(request) ? null : answer(request));
            }
            else if (!keepWaiting())
            {
                break;
            }
        }

        return given;
    }

    /// <summary>A new screen goes to the pages at once. Any other change goes when the desk next waits.</summary>
    public void Become(StationState next)
    {
        State = next;
        if (next.Showing != _posted?.Showing)
        {
            Post();
        }
    }

    /// <summary>An answer that is too soon starts the pause again. So a key that is held never gets through.</summary>
    public void RequireALook()
    {
        if (State.QuietSince is not { } since || setup.Time.GetElapsedTime(since) < Operator.LeastLook)
        {
            Become(State.QuietSince is null ? State : State.QuietFrom(setup.Time.GetTimestamp()));
            throw new Refusal("too-soon");
        }
    }

    public void Dispose()
    {
        _inbox.CompleteAdding();
        _thread?.Join();
        _inbox.Dispose();
    }

    private void Post()
    {
        if (!ReferenceEquals(State, _posted))
        {
            Notices.Post(StateView.Of(State, _open, setup.IsSimulated));
            _posted = State;
        }
    }

    private void Work()
    {
        while (!_inbox.IsCompleted)
        {
            try
            {
                if (State.NextLot is { } next)
                {
                    Open(next.File, trouble: null);
                    Run(setup.IsSimulated || State.Port is not null ? _open : null);
                }
                else if (Await(PortOf, () => true) is { } port)
                {
                    Become(State.Afresh().WithPort(port));
                    Run(_open);
                }
            }
            catch (Exception problem)
            {
                // After a write has failed, the lot in memory is ahead of its file. So any fault has the file read again.
                Open(_open?.Name, new Trouble(ProblemCode.Explain(problem, terminal), _open?.Name));
                Become(State.Show(Phase.NoBoard));
            }
        }

        _open?.File.Dispose();
    }

    private string PortOf(Request request) => request is Do.Connect { Name: var port }
        ? setup.IsSimulated || setup.Ports().Contains(port) ? port : throw new Refusal("no-port")
        : throw new Refusal("not-connected");

    /// <returns>False if the request is for the present screen to answer.</returns>
    private bool TryObey(Request request)
    {
        switch (request)
        {
            case Reading reading:
                reading.Read(LotNamed(request.Lot).File.Lot);
                return true;
            case Do.Seen:
                bool isNews = request.Showing == State.Showing && State.QuietSince is null;
                Become(isNews ? State.QuietFrom(setup.Time.GetTimestamp()) : State);
                return true;
            case Do.Operator { Name: var name }:
                Become(State.WithOperator(name == "" ? throw new Refusal("needs-name") : name));
                _open?.File.Operator = name;
                Post();
                return true;
            case NewFrame sent:
                // A frame that nothing waits for is dropped. It would be old by the time that one is wanted.
                Become(State.Receive(sent.Frame));
                return State.Screen is not UnderCamera { Stage: Stage.Aiming or Stage.Learning or Stage.Watching };
            case Do.Webcam news:
                Become(State.Hear(news));
                return true;
            case Do.Camera camera:
                RequireNoUnit();
                Become(State.WithCamera(KindOf(camera.Name)).Show(State.Screen));
                return true;
            case Do.Open or Do.Close:
                RequireNoUnit();
                Become(State.LeaveFor(request is Do.Open ? request.Lot : null));
                return true;
            default:
                return TryEdit(request.Showing == State.Showing ? LotNamed(request.Lot) : throw new Refusal("stale"), request);
        }
    }

    private bool TryEdit(OpenLot open, Request request)
    {
        if (open.Edits.Find(request) is not { } edit)
        {
            return false;
        }

        RequireNoUnit();
        edit();
        Become(State.Show(State.Screen));
        return true;
    }

    private CameraKind? KindOf(string name) => name switch
    {
        "" => null,
        "browser" => CameraKind.Browser,
        "simulated" when setup.IsSimulated => CameraKind.Simulated,
        _ => throw new Refusal("bad-request"),
    };

    private void RequireNoUnit()
    {
        if (State.Screen.HasUnit)
        {
            throw new Refusal("unit-in-progress");
        }
    }

    private OpenLot LotNamed(string? file) => _open is { } open && open.Name == file ? open : throw new Refusal("stale");

    private void Run(OpenLot? open)
    {
        open?.Run(setup, this);
        if (!RunMustEnd)
        {
            Become(State.Show(Phase.NoBoard));
        }
    }

    private void Open(string? file, Trouble? trouble)
    {
        _open?.File.Dispose();
        _open = null;
        try
        {
            if (file is not null)
            {
                LotWriter writer = folder.OpenLot(file, State.Operator);
                _open = new OpenLot(file, writer, new PageEdits(writer, () => folder.Memory(except: file), setup.IsSimulated));
            }
        }
        catch (Exception problem)
        {
            trouble = new Trouble(ProblemCode.Explain(problem, terminal), file);
        }

        State = State.Afresh(trouble);
    }

    private sealed record Letter(Request Request, TaskCompletionSource Done)
    {
        /// <summary>A refusal goes only to the sender. Any other fault also ends the run.</summary>
        public void Serve(Action<Request> serve)
        {
            try
            {
                serve(Request);
                Done.SetResult();
            }
            catch (Exception problem)
            {
                Done.SetException(problem);
                if (problem is not Refusal)
                {
                    throw;
                }
            }
        }
    }
}
