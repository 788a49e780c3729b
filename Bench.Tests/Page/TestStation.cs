using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace CogFirmware.Bench.Tests;

/// <summary>A station in this process, with a clock that moves only when told, and a client that acts as its page.</summary>
internal sealed class TestStation : IDisposable
{
    /// <summary>How long a condition is waited for. Only a test that fails waits so long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly StationServer _server;
    private readonly StoppedClock _clock = new();

    /// <param name="folder">The folder of the lots.</param>
    /// <param name="board">The board on the only serial port. With none, the station simulates.</param>
    /// <param name="seed">Of the simulated camera, its proofs, and the places of simulated faults.</param>
    public TestStation(Cog folder, PluggedBoard board = null, int seed = 1)
    {
        var setup = new StationSetup(folder[""])
        {
            Listen = 0,
            Time = _clock,
            Random = new Random(seed),
            IsSimulated = board is null,
            FindPorts = () => [PluggedBoard.Port],
            OpenPort = _ => board.Connect(),
        };
        _server = new StationServer(setup, new Terminal(TextReader.Null, Console.Out, Console.Error));
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Address, Timeout = Patience };
    }

    public Uri Address => _server.Address;

    public HttpClient Http { get; }

    /// <summary>The state that was read last.</summary>
    public JsonNode State { get; private set; }

    public JsonNode Screen => State["screen"];

    public string Step => (string)Screen?["step"]?["name"];

    public string CameraStage => (string)Screen?["camera"]?["stage"];

    public void LetPass(int milliseconds) => _clock.Advance(milliseconds);

    public async Task<JsonNode> Get(string route) => JsonNode.Parse(await Http.GetStringAsync(route));

    /// <returns>The code of the refusal, or null.</returns>
    public async Task<string> Post(string route, object body)
    {
        using HttpResponseMessage reply = await Http.PostAsync(route, body as HttpContent ?? JsonContent.Create(body));
        return reply.IsSuccessStatusCode ? null : (string)JsonNode.Parse(await reply.Content.ReadAsStringAsync())["code"];
    }

    /// <summary>Answers the screen that was read last.</summary>
    /// <returns>The code of the refusal, or null.</returns>
    public Task<string> Try(string what, object more = null)
    {
        JsonObject request = System.Text.Json.JsonSerializer.SerializeToNode(more ?? new { }).AsObject();
        request["do"] = what;
        request["lot"] ??= State?["lot"]?["file"]?.DeepClone();
        request["showing"] ??= State?["showing"]?.DeepClone();
        request["unit"] ??= State?["screen"]?["unit"]?.DeepClone();
        request["step"] ??= State?["screen"]?["step"]?["name"]?.DeepClone();
        return Post("do", request);
    }

    /// <summary>Answers, and waits for the next screen that asks something.</summary>
    public async Task Do(string what, object more = null)
    {
        await Until(() => true);
        int before = (int)State["showing"];
        if (what is "scan" or "confirm")
        {
            await Look();
        }

        Assert.IsNull(await Try(what, more), what);
        await Until(() => (int)State["showing"] > before
            && ((string)Screen?["phase"] is null or "ready" or "judging"
                || CameraStage is not (null or "learning" or "watching")));
    }

    public async Task Until(Func<bool> condition)
    {
        using var timeout = new CancellationTokenSource(Patience);
        State = await Get("state");
        while (!condition())
        {
            Assert.IsFalse(timeout.IsCancellationRequested, $"The state stayed: {State}");
            State = await Get($"state?after={State["version"]}");
        }
    }

    public Task Open(TestLot lot) => Do("open", new { lot = Path.GetFileName(lot.Path) });

    public async Task Look()
    {
        await Try("seen");
        LetPass(700);
    }

    public async Task PassSteps()
    {
        while (Step is not (null or "code"))
        {
            await Look();
            await Do("pass");
        }
    }

    /// <summary>Reads the four digits off the simulated glass, as the operator would.</summary>
    public string CodeOnGlass() => GlassCode.Read(Screen["step"]["glass"]);

    public async Task PassUnit(string serial, string reason = "")
    {
        await Do("scan", new { text = serial, reason });
        await PassSteps();
        await Do("code", new { text = CodeOnGlass() });
    }

    /// <summary>Waits until the simulated camera sees the glass well, and lets it learn from that panel.</summary>
    public async Task Learn()
    {
        await Until(() => (bool)Screen["camera"]["seesWell"]);
        await Look();
        await Do("learn");
    }

    /// <summary>Opens the lot, switches the simulated camera on, and shows it the approved sample.</summary>
    public async Task OpenWithSample(TestLot lot)
    {
        await Open(lot);
        await Do("camera", new { name = "simulated" });
        await Do("approved");
        await Learn();
    }

    public void Dispose()
    {
        Http.Dispose();
        _server.Dispose();
    }

    private sealed class StoppedClock : TimeProvider
    {
        private long _milliseconds;

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => Interlocked.Read(ref _milliseconds);

        public void Advance(int milliseconds) => Interlocked.Add(ref _milliseconds, milliseconds);
    }
}
