namespace CogFirmware.Bench.Tests;

/// <summary>The meanings are those of the command tables in the datasheets.</summary>
[TestClass]
public sealed class ByteListTests : IDisposable
{
    private readonly Cog _cog = new();

    public void Dispose() => _cog.Dispose();

    [TestMethod]
    public void ATraceIsListedWithNoModule()
    {
        const string Trace = "reset 0\ncmd af\nreset 1\ncmd 81 25 25 2c b3 12 04 8d\ndata 7f 81\n";
        const string List = """
            line 1          reset    0     RES is low
            line 2          command  0xAF  lost, because RES is low
            line 3          reset    1     RES is high
            line 4          command  0x81  volume follows
            line 4          command  0x25  volume 37
            line 4          command  0x25  ratio 5
            line 4          command  0x2C  power: booster on, regulator off, follower off
            line 4          command  0xB3  page 3
            line 4          command  0x12  column, high half: now 32
            line 4          command  0x04  column, low half: now 36
            line 4          command  0x8D  not a command of this controller
            line 5          data     0x7F  page 3, column 36
            line 5          data     0x81  page 3, column 37

            """;
        Assert.AreEqual(List.ReplaceLineEndings("\n"), Cog.Run("replay", _cog.Save("t.txt", Trace), "--bytes").Succeeded().Out);
    }

    [TestMethod]
    public void WithAModuleTheListHasItsCommandsAndTheReportFollows()
    {
        string csv = new Waveform("SCK", "MOSI", "A0", "CS").Spi(isData: false, [0xAB]).Csv();
        Outcome run = Cog.Run("replay", _cog.Save("bus.csv", csv), "--bytes", "--panel", "COG19264-32").Succeeded();
        Assert.StartsWith("0.000034000 s   command  0xAB  oscillator on\n\nNo datasheet rule was broken.", run.Out);
        Assert.ContainsSingle(run.Error.Split('\n').Where(line => line.StartsWith("Decoding", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void I2cHasAddressesAndNoControlBytes()
    {
        Waveform bus = new Waveform("SCL", "SDA").I2c([0xA0, 0x12]).Stop().I2c([0x7E, 0x80, 0x84, 0x40, 0x55]).Stop();
        string list = Cog.Run("replay", _cog.Save("bus.csv", bus.Csv()), "--bytes").Succeeded().Out;
        string[] expected =
        [
            "address  0x50  another device", "other    0x12", "address  0x3F  write",
            "command  0x84  N-line inversion off", "data     0x55  page 0, column 0",
        ];
        CollectionAssert.AreEqual(expected, list.TrimEnd().Split('\n').Select(line => line[16..]).ToArray());
    }

    [TestMethod]
    public void EveryByteHasAMeaningOnEveryModule()
    {
        foreach (Simulator.ModuleSpec spec in Simulator.ModuleSpec.All())
        {
            Assert.IsEmpty(Enumerable.Range(0, 256).Where(code => new CommandFollower(spec).Take(false, (byte)code) == ""));
        }
    }
}
