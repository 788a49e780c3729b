namespace CogFirmware.Tools;

/// <summary>Files of one assembly, and the fast test classes that must notice a bug in them.</summary>
internal sealed record Area(string Name, string Assembly, string[] Files, TestProject Tests, string[] TestClasses)
{
    private static readonly TestProject Firmware = new("Firmware.Tests/Firmware.Tests.Desktop.csproj", "NFUnitTest");
    private static readonly TestProject Bench = new("Bench.Tests/Bench.Tests.csproj", "Bench.Tests");

    /// <summary>Entries that have one name share one score.</summary>
    public static Area[] All { get; } =
    [
        new("assessment", "CogFirmware.Bench.Lots", ["Assessment.cs", "ClassCount.cs", "Mark.cs"],
            Bench, ["AssessmentTests", "DoubtTests", "WorstCountTests"]),
        new("frames", "CogFirmware.Display", ["CogDisplay.Picture.cs", "SentPicture.cs", "Canvas.Changes.cs"],
            Firmware, ["ChangedBytesTests", "FrameTests", "OrientationTests", "PowerStateTests", "RefreshCallbackTests"]),
        new("power", "CogFirmware.Display", ["CogDisplay.cs"], Firmware,
            ["PowerTests", "PowerStateTests", "NoResetPinTests", "MisuseTests", "ChangedBytesTests", "RefreshCallbackTests"]),
        new("protocol", "CogFirmware.Station", ["StationConsole.cs", "LineChecksum.cs", "ResultLog.cs"],
            Firmware, ["ConsoleFramingTests", "ConsoleWireTests", "ConsoleTests", "ResultLogTests"]),
        new("protocol", "CogFirmware.Bench.Lots", ["BoardClient.cs"], Bench, ["BoardClientTests"]),
    ];
}

internal sealed record TestProject(string File, string Assembly)
{
    public string OutputFolder => Checkout.PathOf($"artifacts/bin/{Path.GetFileNameWithoutExtension(File)}/debug");

    public string PathOf(string assembly) => Path.Combine(OutputFolder, assembly + ".dll");
}
