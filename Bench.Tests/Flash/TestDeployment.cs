using CogFirmware.Bench.Tests.Wire;

namespace CogFirmware.Bench.Tests.Flash;

/// <summary>A deployment to a stand-in port named P, with a stand-in for nanoff or with none.</summary>
internal sealed record TestDeployment(StandInNanoff Nanoff, string Board) : IBoardPort
{
    private int _portChecks;

    /// <summary>The board on the port. Unless a test gives one, cog's own client hears nothing there.</summary>
    public StandInBoard Wire { get; init; } = new() { BaudRate = 0 };

    public bool WasSeenToStart { get; private set; }

    public bool Yes { get; init; } = true;

    public bool Erase { get; init; }

    /// <summary>With nothing typed, there is no terminal.</summary>
    public string? Typed { get; init; }

    public string? Version { get; init; }

    public int? Baud { get; init; }

    public byte[] Image { get; init; } = [1, 2, 3, 4];

    public NativeAssembly[] Needs { get; init; } =
        [new("mscorlib", "100.5.0.24", 0x1549C856), new("System.Device.Spi", "100.1.2.0", 0x3F6E2A7E)];

    public bool MayBeStLink { get; init; } = true;

    /// <summary>How many times the port is found free, before another program takes it.</summary>
    public int TimesFree { get; init; } = int.MaxValue;

    public void RequireFree()
    {
        if (_portChecks++ >= TimesFree)
        {
            throw new InputException("P is busy.");
        }
    }

    public BytePort Open() => Wire.Open();

    /// <summary>Returns all that the user is told.</summary>
    public string Run()
    {
        var said = new StringWriter();
        var terminal = new Terminal(new StringReader(Typed ?? ""), said, said, IsInteractive: Typed != null);
        try
        {
            var finder = new NanoffFinder(Nanoff?.Program, terminal) { Baud = Baud, Search = () => null };
            WasSeenToStart = new Deployment(finder, FlashBoard.All[Board], "P", terminal)
            {
                MayReplaceFirmware = Yes,
                MustReplaceFirmware = Erase,
                FirmwareVersion = Version,
                RestartTime = TimeSpan.Zero,
                Port = this,
            }.Run(new NanoImage(Image, Needs));
        }
        catch (InputException problem)
        {
            said.Write("refused: " + problem.Message);
        }

        return said.ToString();
    }

    public string Refusal()
    {
        string said = Run();
        Assert.Contains("refused: ", said);
        return said.Split("refused: ")[1];
    }

    public void Succeeds()
    {
        Assert.DoesNotContain("refused: ", Run());
        CollectionAssert.AreEqual(Image, Nanoff?.Deployed ?? Wire.Flash[..Image.Length]);
    }
}
