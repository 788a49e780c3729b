namespace CogFirmware.Bench.Tests.Flash;

/// <summary>What is refused before a board is touched.</summary>
[TestClass]
public class ReadyImageTests
{
    // Signatures: the calling convention, the number of arguments, and the types. 7 is int, 15 string, 17 a class and
    // 19 an array.
    private static readonly byte[] TakesInt = [0x20, 1, 0, 7];
    private static readonly byte[] Mscorlib = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "nano", "mscorlib.pe"));

    // Sensor derives from Device, and Options is nested in Sensor. Configure takes an array of the third type, Options.
    private static readonly byte[] Library = new TestAssembly("Sensors", minorVersion: 2)
        .Method("Read", TakesInt).Type("Lib", "Device")
        .Field("Limit", 6, 7).Method("Configure", [0x20, 1, 0, 19, 17, 2 << 2]).Type("Lib", "Sensor", extends: 0)
        .Type("", "Options", enclosing: 1)
        .ToBytes();

    [TestMethod]
    public void AnImageWhoseReferencesAllResolveIsTakenWithItsNeeds()
    {
        TestAssembly app = App().Uses(TestAssembly.Mscorlib, minor: 17)
            .UsesField("Limit", 0, 6, 7).UsesMethod("Read", 0, TakesInt)
            .UsesMethod("Configure", 0, 0x20, 1, 0, 19, 17, (1 << 2) | 1);
        using var cog = new Cog();
        var image = NanoImage.Read(cog.Save("a.bin", [.. app.ToBytes(), .. Library, .. Mscorlib]), FlashBoard.All["stm32"]);
        Assert.AreEqual(new NativeAssembly("mscorlib", null, 0x1549C856), image.Needs.Single());
    }

    [TestMethod]
    public void EachKindOfBrokenReferenceIsNamed()
    {
        Refused(App().Uses("Units"), "App needs Units 1.0.7.7, and the image lacks it");
        Refused(App().Uses("Sensors", minor: 3), "needs Sensors 1.3.7.7, and the image has version 1.2.0.0");
        Refused(App().UsesType("Lib", "Gauge"), "the type Lib.Gauge");
        Refused(App().UsesType("", "Options"), "the type Options");
        Refused(App().UsesField("Limit", 0, 6, 15), "the field Lib.Sensor.Limit");
        Refused(App().UsesMethod("Write", 0, TakesInt), "the method Lib.Sensor.Write");
        Refused(App().UsesMethod("Read", 0, 0x20, 1, 0, 15), "the method Lib.Sensor.Read");
        Refused(App().UsesMethod("Configure", 0, 0x20, 1, 0, 19, 17, (0 << 2) | 1), "the method Lib.Sensor.Configure");
        Refused(App().Uses("App"), "wait for each other: App");
        Refused(new TestAssembly("App"), "None of its assemblies has a Main");
        Refused(App().UsesMethod("Read", type: 99, TakesInt), "is damaged");
    }

    [TestMethod]
    public void AFileThatIsNoWholeImageIsRefused()
    {
        byte[] image = [.. Library, .. App().ToBytes()];
        Flash(image[..^4]).Refused("damaged or cut short", $"byte {Library.Length}");
        Flash([.. image, .. "more"u8]).Refused("damaged or cut short");
        Flash([]).Refused("is not an image");
        Flash("MZ"u8.ToArray()).Refused("is not an image");
        Flash(image, "--panel", "COG19264-32").Refused("--panel is for building");
        Flash(image).Refused("There is no port");
    }

    [TestMethod]
    public void AnImageForAnotherChipOfTheFamilyIsRefused()
    {
        byte[] image = new TestAssembly("App")
            .Method("get_Esp32", [0, 0, 0]).Method("get_Esp32C3", [0, 0, 0]).Type("CogFirmware.Boards", "KnownBoards")
            .Method("get_Setup", [0, 0, 0], code: [0x28, 1, 0, 0x2A]).Type("CogFirmware.Boards.Esp32", "Choice")
            .WithMain().ToBytes();
        Flash(image).Refused("was built for the esp32-c3, and not for the esp32");
    }

    private static TestAssembly App() => new TestAssembly("App")
        .Uses("Sensors", minor: 2).UsesType("Lib", "Sensor").UsesType("", "Options", scope: 0x8000).WithMain();

    private static void Refused(TestAssembly app, string words) => Flash([.. Library, .. app.ToBytes()]).Refused(words);

    private static Outcome Flash(byte[] image, params string[] more)
    {
        using var cog = new Cog();
        return Cog.Run(["flash", "--board", "esp32", "--image", cog.Save("a.bin", image), "--port", "none", .. more]);
    }
}
