namespace CogFirmware.Bench.Captures;

/// <summary>A trace or a capture that can be played more than once. Its own warnings come only the first time.</summary>
/// <param name="path">The file.</param>
/// <param name="channels">The value of --channels, or null.</param>
/// <param name="terminal">Takes the warnings and the list of bytes.</param>
internal sealed class TrafficFile(string path, string? channels, Terminal terminal)
{
    private static readonly Terminal Quiet = new(TextReader.Null, TextWriter.Null, TextWriter.Null);

    // Only a capture has channels, so with --channels any other file gets a capture's error.
    private readonly bool _isCapture = channels is not null || Capture.IsCapture(path);
    private bool _wasPlayed;

    // A trace may come from a pipe, which can be read only once.
    private string Trace => field ??= InputFile.ReadText(path, "a trace", 32 * InputFile.MiB);

    public Replay PlayOn(ModuleChoice module)
    {
        var replay = new Replay(module.Spec, module.Address);
        if (_isCapture)
        {
            replay.IsUnsure = Decode(new CapturePlayer(replay)).LostBits;
        }
        else
        {
            new TracePlayer(replay).Play(Trace);
        }

        replay.Finish();
        return replay;
    }

    /// <param name="module">Whose commands the bytes are, if that is known.</param>
    public void ListBytes(ModuleChoice? module)
    {
        var list = new ByteList(terminal.Out, module);
        if (_isCapture)
        {
            Decode(list);
        }
        else
        {
            new TracePlayer(new Replay((module ?? PanelLearner.UsualStart).Spec), list).Play(Trace);
        }
    }

    private BusDecoder Decode(IBusTraffic traffic)
    {
        Terminal warnings = _wasPlayed ? Quiet : terminal;
        _wasPlayed = true;
        return Capture.Play(path, channels, traffic, warnings);
    }
}
