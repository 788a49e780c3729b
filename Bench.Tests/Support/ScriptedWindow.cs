namespace CogFirmware.Bench.Tests;

/// <summary>An 80x24 terminal on simulated time. It gives each key at its time, and then Ctrl+D.</summary>
internal sealed class ScriptedWindow : ConsoleWindow
{
    private readonly Queue<(int At, Func<string, string> Keys)> _script = [];
    private Queue<char> _keys = [];
    private Func<string> _shown;
    private int _scriptEndMs;
    private int _nowMs;

    public override int Columns => 80;

    public override int Rows => 24;

    public override TimeSpan Now => TimeSpan.FromMilliseconds(_nowMs);

    public ScriptedWindow Type(int afterMs, string keys) => Type(afterMs, _ => keys);

    /// <summary>Types keys that depend on all that the window has shown by then.</summary>
    public ScriptedWindow Type(int afterMs, Func<string, string> keys)
    {
        _scriptEndMs += afterMs;
        _script.Enqueue((_scriptEndMs, keys));
        return this;
    }

    /// <summary>Types each line after time enough to look.</summary>
    public ScriptedWindow Answer(params IEnumerable<string> lines) =>
        lines.Aggregate(this, (window, line) => window.Type(800, line + "\r"));

    /// <returns>All that cog has shown, with its warnings.</returns>
    public string Run(params string[] args)
    {
        using var shown = new StringWriter { NewLine = "\n" };
        _shown = shown.ToString;
        var terminal = new Terminal(TextReader.Null, shown, shown, IsInteractive: true) { Window = this };
        Assert.AreEqual(0, Cli.Run(args, terminal), shown.ToString());
        return shown.ToString();
    }

    public override char? ReadKey()
    {
        if (_keys.Count == 0 && _script.Count > 0 && _script.Peek().At <= _nowMs)
        {
            _keys = new Queue<char>(_script.Dequeue().Keys(_shown()));
        }

        if (_keys.Count > 0)
        {
            return _keys.Dequeue();
        }

        _nowMs += 10;
        return _script.Count == 0 ? '\x04' : null;
    }
}
