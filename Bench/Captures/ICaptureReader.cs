namespace CogFirmware.Bench.Captures;

/// <summary>A capture in one format, whose heading has been read.</summary>
internal interface ICaptureReader : IDisposable
{
    IReadOnlyList<Channel> Channels { get; }

    Timebase Timebase { get; }

    /// <summary>Gives the decoder the first levels of the chosen channels, and then every change.</summary>
    /// <returns>The places of the other channels that were both high and low.</returns>
    IReadOnlySet<int> Read(ChannelMap map, BusDecoder decoder, CaptureProgress progress);
}
