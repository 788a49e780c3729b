namespace CogFirmware.Bench.Tests;

/// <summary>Holds our own firmware to the rules that users' applications are held to.</summary>
[TestClass]
public class NanoSubsetTests
{
    [TestMethod]
    public void TheDriverCompilesForNanoFrameworkWithNoTrap() => AssertNone(NanoTraps.Find(NanoCompiler.Display));

    [TestMethod]
    [DataRow("CogFirmware.Station", "Firmware/Station;Firmware/Shared;Firmware/Boards/Connection")]
    [DataRow("CogFirmware.Simulator", "Simulator/Models;Firmware/Display/Product.cs")]
    public void SoDoesTheRest(string assembly, string folder) =>
        AssertNone(NanoTraps.Find(NanoCompiler.CompileFolder(assembly, folder, NanoCompiler.Display), NanoCompiler.Display));

    [TestMethod]
    [DataRow("Samples/Starter")]
    [DataRow("Samples/Thermostat")]
    public void TheSamplesCanRunOnABoard(string folder) =>
        AssertNone(new ApplicationFolder(Checkout.PathOf(folder)).FindProblems());

    private static void AssertNone<T>(T[] traps) => Assert.IsEmpty(traps, string.Join('\n', traps));
}
