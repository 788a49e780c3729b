namespace CogFirmware.Bench.Page;

/// <summary>Numbers the screens, so that an answer counts once, and only for a screen that there was time to see.</summary>
internal sealed class Showing(TimeProvider time)
{
    // When a visible page had drawn this screen, or when an answer to it last came too soon.
    private long? _quietSince;

    public int Number { get; private set; }

    public void Next()
    {
        Number++;
        _quietSince = null;
    }

    public void Seen() => _quietSince ??= time.GetTimestamp();

    /// <summary>An answer that is too soon starts the pause again. So a key that is held never gets through.</summary>
    public void RequireALook()
    {
        if (_quietSince is not { } since || time.GetElapsedTime(since) < Operator.LeastLook)
        {
            _quietSince = _quietSince is null ? null : time.GetTimestamp();
            throw new Refusal("too-soon");
        }
    }
}
