using System.IO.Ports;

namespace CogFirmware.Bench.Page;

/// <summary>What a station is given: its options, its clock and its serial ports.</summary>
internal sealed record StationSetup(string Folder)
{
    public string? Port { get; init; }

    public bool IsSimulated { get; init; }

    /// <summary>The TCP port. With none, it is the usual one, or else any that is free.</summary>
    public int? Listen { get; init; }

    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <summary>Chooses the camera's proofs, and the places of simulated faults.</summary>
    public Random Random { get; init; } = Random.Shared;

    public Func<string, BoardLine> OpenPort { get; init; } = ConsolePort.Open;

    public Func<string[]> FindPorts { get; init; } = SerialPort.GetPortNames;

    /// <summary>The only ports that the page may open.</summary>
    public string[] Ports() => IsSimulated ? [] : [.. new[] { Port }.OfType<string>().Union(FindPorts().Order())];
}
