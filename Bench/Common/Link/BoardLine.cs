namespace CogFirmware.Bench;

/// <summary>The wire to a board's console.</summary>
public abstract class BoardLine : IDisposable
{
    // Far more than any reply; beyond it, what arrives is noise.
    private const int LongestLine = 4096;

    private readonly List<char> _partial = [];
    private readonly Queue<string> _lines = [];

    public abstract string Name { get; }

    /// <summary>The clock that waiting for the board passes on.</summary>
    public virtual TimeProvider Time => TimeProvider.System;

    /// <summary>Whether it is already known that the board is there.</summary>
    public virtual bool HasAnswered => false;

    public abstract void Send(string text);

    /// <returns>The next line, or null if none is complete after a short wait.</returns>
    public string? Receive()
    {
        foreach (byte code in _lines.Count == 0 ? Read() : [])
        {
            if (code is (byte)'\r' or (byte)'\n' || _partial.Count == LongestLine)
            {
                if (_partial.Count > 0)
                {
                    _lines.Enqueue(new string([.. _partial]));
                }

                _partial.Clear();
            }
            else
            {
                _partial.Add((char)code);
            }
        }

        return _lines.TryDequeue(out string? line) ? line : null;
    }

    /// <summary>Gives the board time to get on with its work.</summary>
    public virtual void Pause(int milliseconds) => Thread.Sleep(milliseconds);

    public abstract void Dispose();

    protected abstract byte[] Read();
}
