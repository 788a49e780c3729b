using Microsoft.CodeAnalysis.CSharp;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class NanoSubsetTests
{
    [TestMethod]
    public void TheDriverCompilesForNanoFrameworkWithNoTrap() => AssertNone(NanoTraps.Find(NanoCompiler.Display));

    [TestMethod]
    [DataRow("CogFirmware.Station", "Firmware/Station;Firmware/Shared;Firmware/Boards/Connection")]
    [DataRow("CogFirmware.Simulator", "Simulator/Models")]
    [DataRow("Thermostat", "Samples/Thermostat/App")]
    public void SoDoesTheRest(string assembly, string folder) =>
        AssertNone(NanoTraps.Find(NanoCompiler.CompileFolder(assembly, folder, NanoCompiler.Display), NanoCompiler.Display));

    [TestMethod]
    [DataRow("class A<T> { }", "generics")]
    [DataRow("class A { void M<T>() { } }", "generics")]
    [DataRow("class A { object M() => new System.Func<int>(() => 1); }", "generics")]
    [DataRow("class A { object M() => new int[2, 2]; }", "multidimensional array")]
    [DataRow("class A { public int[,] F; }", "multidimensional array")]
    [DataRow("interface I { int M() => 1; }", "default interface method")]
    [DataRow("enum E { X } class A { string M(E e) => e.ToString(); }", "enum ToString")]
    [DataRow("enum E { X } class A { string M(E e) => \"is \" + e; }", "enum ToString")]
    [DataRow("class A { string M(CogFirmware.Display.Ink e) => $\"is {e}\"; }", "enum ToString")]
    [DataRow("class B { public static int N = 1; } class A { public static int N = B.N; }", "static initialiser")]
    [DataRow("class A { public static object F = CogFirmware.Display.Fonts.Ascii8x8; }", "static initialiser")]
    [DataRow("class A { string M() => \"a\\0b\"; }", "NUL in a string")]
    [DataRow("class A { byte[] M() => System.Convert.FromBase64String(\"AA==\"); }", "conversion")]
    [DataRow("class A { void M() => System.Threading.Thread.SpinWait(9); }", "SpinWait")]
    public void EachTrapIsFound(string source, string trap) => Assert.Contains(trap, string.Join('\n', TrapsIn(source)));

    [TestMethod]
    public void TablesThatWouldOverflowAreFound()
    {
        Assert.Contains("string table overflow", TrapsIn($"class A {{ string M() => \"{new string('啊', 22_000)}\"; }}"));
        string manyBytes = string.Concat(Enumerable.Repeat("1,2,", 33_000));
        Assert.Contains("array data overflow", TrapsIn($"class A {{ byte[] M() => new byte[] {{ {manyBytes} }}; }}"));
    }

    [TestMethod]
    [DataRow(255, 0)]
    [DataRow(256, 1)]
    public void ASwitchMayHave255Cases(int cases, int traps)
    {
        string arms = string.Concat(Enumerable.Range(0, cases).Select(number => $"{number} => {number * 7 % 101}, "));
        Assert.HasCount(traps, TrapsIn($"class A {{ int M(int n) => n switch {{ {arms} _ => -1 }}; }}"));
    }

    private static string[] TrapsIn(string source)
    {
        byte[] image = NanoCompiler.Compile("Trap", [source], LanguageVersion.CSharp12, NanoCompiler.Display);
        return NanoTraps.Find(image, NanoCompiler.Display);
    }

    private static void AssertNone(string[] traps) => Assert.IsEmpty(traps, string.Join('\n', traps));
}
