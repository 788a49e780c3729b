namespace CogFirmware.Bench.Page;

/// <summary>The latest state of the station, as JSON. The desk writes it, and any number of pages wait for it.</summary>
internal sealed class Noticeboard
{
    // A waiting page gets an answer at least this often, so that no connection is held for a page that has gone.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(25);

    private volatile Notice _latest = new(0, []);

    public void Post(StateView state)
    {
        Notice before = _latest;
        if (!PageJson.Write(state with { Version = before.Version }).AsSpan().SequenceEqual(before.State))
        {
            _latest = new Notice(before.Version + 1, PageJson.Write(state with { Version = before.Version + 1 }));
            before.Replaced.SetResult();
        }
    }

    /// <summary>Waits until the state is another than the version that the page has.</summary>
    public async Task<byte[]> After(int? version, CancellationToken stopping)
    {
        Notice notice = _latest;
        if (notice.Version == version)
        {
            await notice.Replaced.Task.WaitAsync(LongestWait, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            notice = _latest;
        }

        return notice.State;
    }

    private sealed record Notice(int Version, byte[] State)
    {
        public TaskCompletionSource Replaced { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
