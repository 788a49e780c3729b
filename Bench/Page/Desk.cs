using System.Collections.Concurrent;

namespace CogFirmware.Bench.Page;

/// <summary>
/// The one thread that owns the open lot and the board. Requests hand it work. During a run, it does that work from inside
/// <see cref="PageOperator"/>, while the run waits for an answer.
/// </summary>
internal sealed class Desk(StationSetup setup, LotFolder folder, Terminal terminal) : IDisposable
{
    private static readonly TimeSpan PollEvery = TimeSpan.FromMilliseconds(100);

    private readonly BlockingCollection<Action> _work = [];
    private Thread? _thread;
    private OpenLot? _open;
    private Trouble? _trouble;
    private string? _operator;
    private string? _port = setup.Port;

    // What to do once the present run, if there is one, has ended.
    private Action? _next;

    public Noticeboard Notices { get; } = new();

    public Showing Showing { get; } = new(setup.Time);

    public PageCamera Camera => field ??= new PageCamera(this, setup);

    /// <summary>Whether a run must end, because another lot is wanted or cog is stopping.</summary>
    public bool WantsRunToEnd => _next is not null || _work.IsAddingCompleted;

    public void Start()
    {
        Publish();
        _thread = new Thread(Work) { Name = "desk", IsBackground = true };
        _thread.Start();
    }

    public Task Obey(PageRequest request) => Hand(() =>
    {
        ObeyNow(request);
        return true;
    });

    public Task<T> Read<T>(string file, Func<Lot, T> read) => Hand(() => read(LotNamed(file).File.Lot));

    /// <summary>Does one request's work, on the desk's own thread.</summary>
    /// <returns>False if none came for a moment. It is then time to ask the board for news.</returns>
    public bool ServeOne(bool wait = true)
    {
        bool hasWork = _work.TryTake(out Action? work, wait ? PollEvery : TimeSpan.Zero);
        work?.Invoke();
        return hasWork;
    }

    /// <summary>Shows a new screen. Answers to the one before are refused from now on.</summary>
    public void ShowNext()
    {
        Showing.Next();
        Publish();
    }

    public void Publish() => Notices.Post(new
    {
        Showing = Showing.Number,
        Simulated = setup.IsSimulated,
        Port = _port,
        Operator = _open?.File.Operator ?? _operator,
        Camera = Camera.Kind,
        Trouble = _trouble,
        MayBePowered = _open?.File.Lot.OnBoard is not null,
        Lot = _open?.View,
        Screen = _open?.Inspector?.Screen(),
    });

    public void Dispose()
    {
        _work.CompleteAdding();
        _thread?.Join();
        _work.Dispose();
    }

    private Task<T> Hand<T>(Func<T> work)
    {
        var done = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        _work.Add(() =>
        {
            try
            {
                done.SetResult(work());
            }
            catch (Refusal refusal)
            {
                done.SetException(refusal);
            }
            catch (Exception problem)
            {
                done.SetException(problem);
                throw;
            }
        });
        return done.Task;
    }

    private void Work()
    {
        while (!_work.IsCompleted)
        {
            try
            {
                Action next = _next ?? (() => ServeOne());
                _next = null;
                next();
            }
            catch (Exception problem)
            {
                Recover(problem);
            }
        }

        Close();
    }

    // After a write has failed, the lot in memory is ahead of its file. So any fault has the file read again.
    private void Recover(Exception problem)
    {
        string? file = _open?.Name;
        _next = null;
        _trouble = new Trouble(ProblemCode.Explain(problem, terminal), file);
        Open(file);
        ShowNext();
    }

    private void ObeyNow(PageRequest request)
    {
        switch (request.Do)
        {
            case "seen" when request.Showing == Showing.Number:
                Showing.Seen();
                break;
            case "seen":
                break;
            case "operator":
                _operator = request.Name == "" ? throw new Refusal("needs-name") : request.Name;
                _open?.File.Operator = _operator;
                Publish();
                break;
            case "frame" when request.Frame is { } frame:
                Camera.Receive(frame);
                break;
            case "camera":
                RequireNoUnit();
                Camera.Choose(request.Name);
                ShowNext();
                break;
            case "open" or "close":
                RequireNoUnit();
                _next = () => Change(request.Do == "open" ? request.Lot : null);
                break;
            default:
                OpenLot open = LotNamed(request.Lot);
                if (request.Showing != Showing.Number || _next is not null)
                {
                    throw new Refusal("stale");
                }

                ObeyInLot(open, request);
                break;
        }
    }

    private void ObeyInLot(OpenLot open, PageRequest request)
    {
        if (open.Edits.Find(request) is { } edit)
        {
            RequireNoUnit();
            edit();
            ShowNext();
        }
        else if (open.Inspector is { } inspector)
        {
            inspector.Obey(request);
        }
        else if (request.Do == "connect")
        {
            _port = setup.IsSimulated || setup.Ports().Contains(request.Name) ? request.Name : throw new Refusal("no-port");
            _next = () => Run(open);
        }
        else
        {
            throw new Refusal("not-connected");
        }
    }

    private void RequireNoUnit()
    {
        if (_open?.Inspector?.HasUnit == true)
        {
            throw new Refusal("unit-in-progress");
        }
    }

    private OpenLot LotNamed(string? file) => _open is { } open && open.Name == file ? open : throw new Refusal("stale");

    private void Change(string? file)
    {
        _trouble = null;
        Open(file);
        if (_open is not null && (setup.IsSimulated || _port is not null))
        {
            Run(_open);
        }
        else
        {
            ShowNext();
        }
    }

    private void Run(OpenLot open)
    {
        _trouble = null;
        open.Run(setup, _port, this);
        if (!WantsRunToEnd)
        {
            ShowNext();
        }
    }

    private void Open(string? file)
    {
        Close();
        try
        {
            _open = file is null ? null : new OpenLot(file, folder.OpenLot(file, _operator));
        }
        catch (Exception problem)
        {
            _trouble = new Trouble(ProblemCode.Explain(problem, terminal), file);
        }
    }

    private void Close()
    {
        _open?.File.Dispose();
        _open = null;
    }

    private sealed record Trouble(ProblemCode Problem, string? File);
}
