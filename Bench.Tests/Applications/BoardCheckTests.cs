namespace CogFirmware.Bench.Tests;

[TestClass]
public class BoardCheckTests
{
    private const string Start = """
        global using System;
        global using CogFirmware.Display;
        class Radio(CogBoard board) : ICogApplication { public void Step() { } }
        """;

    [TestMethod]
    [DataRow("class B<T> { }", "generics, such as B<>")]
    [DataRow("void M<T>() { }", "generics, such as M<>")]
    [DataRow("object M() => new Func<int>(() => 1);", "delegate type of your own")]
    [DataRow("Action<int> F;", "delegate type of your own")]
    [DataRow("Func<int, int, int, int, int, int, int> P { get; set; }", "delegate type of your own")]
    [DataRow("int M() { var f = () => 1; return f(); }", "delegate type of your own")]
    [DataRow("object M() => new System.Collections.Generic.List<int>();", "ArrayList")]
    [DataRow("System.Collections.Generic.Dictionary<int, int> F;", "Hashtable")]
    [DataRow("int M(int[] a) => System.Linq.Enumerable.Sum(a);", "loop")]
    [DataRow("(int, int) M() => (1, 2);", "tuple")]
    [DataRow("void M(int a, int b) { (a, b) = (b, a); }", "tuple")]
    [DataRow("int? F;", "nullable value")]
    [DataRow("int M(string s) => s?.Length ?? 0;", "nullable value")]
    [DataRow("record R(int X);", "not a record")]
    [DataRow("object M() => new { X = 1 };", "anonymous")]
    [DataRow("System.Collections.IEnumerable M() { yield return 1; }", "array")]
    [DataRow("async void M() { }", "async")]
    [DataRow("int M(int[] a) => a[^1];", "Length - 1")]
    [DataRow("decimal M(decimal d) => d * 2;", "double")]
    [DataRow("object M() => Array.Empty<int>();", "generics, such as Empty<>")]
    [DataRow("string M(string s) => s.Replace(\"a\", \"b\");", "no string.Replace(string, string?). Build")]
    [DataRow("bool M() => char.IsDigit('1');", "c >= '0'")]
    [DataRow("void M() => Console.WriteLine(5);", "Console.WriteLine(string)")]
    [DataRow("object M() => new Exception(\"a\").HResult;", "no Exception.HResult")]
    [DataRow("double M() => Math.Sin(1);", "Add \"nanoFramework.System.Math\"")]
    [DataRow("object M() => new System.Text.StringBuilder();", "Add \"nanoFramework.System.Text\"")]
    [DataRow("object M() => System.IO.File.ReadAllText(\"a\");", "no System.IO.File")]
    [DataRow("string M() => Environment.NewLine;", "no Environment.NewLine")]
    [DataRow("object M() => new System.Diagnostics.Stopwatch();", "Milliseconds")]
    [DataRow("int M() => misspelt;", "error CS0103")]
    [DataRow("int M() => 1", "error CS1002")]
    [DataRow("object M() => new int[2, 2];", "multidimensional array")]
    [DataRow("public int[,] F;", "multidimensional array")]
    [DataRow("public int[,] P { get; set; }", "multidimensional array")]
    [DataRow("interface I { int M() => 1; }", "default interface method")]
    [DataRow("string M(Ink e) => e.ToString();", "enum's ToString")]
    [DataRow("enum E { X } string M(E e) => \"is \" + e;", "enum's ToString")]
    [DataRow("string M(Ink e) => $\"is {e}\";", "enum's ToString")]
    [DataRow("class B { public static int N = 1; } static int N = B.N;", "static initialiser")]
    [DataRow("static object F = Fonts.Ascii8x8;", "static initialiser")]
    [DataRow("string M() => \"a\\0b\";", "NUL in a string")]
    [DataRow("byte[] M() => Convert.FromBase64String(\"AA==\");", "Base64")]
    [DataRow("void M() => System.Threading.Thread.SpinWait(9);", "Thread.Sleep")]
    [DataRow("string M(string[] a) => string.Join(\",\", a);", "parts[i]")]
    [DataRow("System.Collections.Generic.Queue<int> F;", "an array and an index")]
    [DataRow("string M(double d) => $\"{d,5:0.0} V\";", "number format \"0.0\"")]
    [DataRow("string M(float f) => $\"{f / 2:P0}\";", "number format \"P0\"")]
    [DataRow("const string Two = \"00\"; string M(byte n) => n.ToString(Two);", "D2 for 00")]
    [DataRow("string M(DateTime t, long n) => string.Format(\"{0:HH} {{{1,4:#.#}\", t, n);", "number format \"#.#\"")]
    [DataRow("string M(TimeSpan t) => $\"{t:mm}\";", "time.Minutes:D2")]
    public void EachTrapIsFoundAtItsLineWithWhatToWriteInstead(string member, string words)
    {
        string[] problems = ProblemsOf(member);
        Assert.Contains(words, string.Join('\n', problems));
        Assert.IsTrue(problems.All(line => line.StartsWith("A.cs(3): ", StringComparison.Ordinal)), string.Join('\n', problems));
    }

    [TestMethod]
    [DataRow("string M(int n, string? s) => $\"{n,3:X2} {s}\" + n + (int)Ink.Set;")]
    [DataRow("int[] M() => [1, 2]; event Action E; int P { get; init; }")]
    [DataRow("void M(System.Collections.ArrayList list, Ink e) => list.Add(e);")]
    [DataRow("long M() => System.Environment.TickCount64;")]
    [DataRow("void SpinWait() => SpinWait();")]
    [DataRow("void M() => new System.Device.Gpio.GpioController().OpenPin(4, System.Device.Gpio.PinMode.Output);")]
    [DataRow("object M() => SpiDisplayBus.Settings(1, 2);")]
    [DataRow("string M(double d, int n) => $\"{d:f1} {d:N} {d:E2} {d:G3} {n:D12} {n:x}\" + d.ToString(\"\");")]
    [DataRow("string M(DateTime t) => $\"{t:HH:mm}\" + t.ToString(\"yyyy\") + string.Format(\"{{1:00}} {0:HH} {1:D2}\", t, 5);")]
    public void SoundCodeIsAccepted(string member) => Assert.AreEqual("", string.Join('\n', ProblemsOf(member)));

    [TestMethod]
    public void OneRunFindsWhatDoesNotCompileAndWhatDoes()
    {
        string[] problems = Check("""
            using System.Linq;
            class A
            {
                int M(int[] a, Ink ink)
                {
                    int sum = a.Sum();
                    Console.WriteLine("is " + ink);
                    var large = from n in a where n > 1 select n;
                    return sum;
                }
            }
            """);
        Assert.AreEqual("A.cs(1) A.cs(6) A.cs(7) A.cs(8)", string.Join(' ', problems.Select(line => line.Split(':')[0])));
    }

    [TestMethod]
    public void ANamedPackageIsTrustedButTheCodeAroundItIsStillChecked()
    {
        const string Sine = "double M() => Math.Sin(1);";
        const string Sensor = "Iot.Device.Thermometer _sensor; int M() => _sensor.Read();";
        Assert.IsEmpty(ProblemsOf(Sine, "nanoframework.system.math"));
        Assert.IsEmpty(ProblemsOf("System.Diagnostics.Stopwatch _watch;", "nanoFramework.System.Diagnostics.Stopwatch"));
        Assert.IsEmpty(ProblemsOf(Sensor, "Iot.Thermometer"));
        Assert.IsNotEmpty(ProblemsOf(Sensor, "nanoFramework.System.Math"));
        string[] others = ProblemsOf(Sensor + "\nint[,] F;\nSystem.Collections.Generic.List<int> G;", "Iot.Thermometer");
        Assert.AreEqual("A.cs(4) A.cs(5)", string.Join(' ', others.Select(line => line.Split(':')[0])));
    }

    [TestMethod]
    public void OnceThePackagesAreThereNothingIsTrusted()
    {
        SourceFile[] sources = [new("Start.cs", Start), new("A.cs", "class A { Iot.Thermometer _sensor; }")];
        var check = new BoardCheck(sources, ["Iot.Thermometer"]) { Libraries = [CarriedFiles.CoreLibrary, CarriedFiles.Driver] };
        Assert.StartsWith("A.cs(1): error CS0246", check.Run().Problems.Single());
    }

    [TestMethod]
    [DataRow("class A { }", "there is none")]
    [DataRow("class A : ICogApplication { public void Step() { } }", "A.cs(1): A board cannot start A")]
    [DataRow("class B(CogBoard b) : A(b); class A(CogBoard b) : ICogApplication { public void Step() { } }", "B is one of 2")]
    public void ThereMustBeOneClassToStart(string source, string words)
    {
        CheckResult result = new BoardCheck([new("A.cs", "using CogFirmware.Display; " + source)], []).Run();
        Assert.Contains(words, string.Join('\n', result.Problems));
    }

    [TestMethod]
    public void TablesThatWouldOverflowAreFoundAtTheirLargestEntry()
    {
        string text = $"string S() => \"a\";\nstring M() => \"{new string('啊', 22_000)}\";";
        Assert.StartsWith("A.cs(4): The string table overflows", ProblemsOf(text).Single());
        string bytes = $"byte[] M() => new byte[] {{ {string.Concat(Enumerable.Repeat("1,2,", 33_000))} }};";
        Assert.StartsWith("A.cs(3): The array data overflows", ProblemsOf(bytes).Single());
    }

    [TestMethod]
    [DataRow(255, 0)]
    [DataRow(256, 1)]
    public void ASwitchMayHave255Cases(int cases, int traps)
    {
        string arms = string.Concat(Enumerable.Range(0, cases).Select(number => $"{number} => {number * 7 % 101}, "));
        Assert.HasCount(traps, ProblemsOf($"int M(int n) => n switch {{ {arms} _ => -1 }};"));
    }

    private static string[] ProblemsOf(string member, params string[] packages) => Check($"class A\n{{\n{member}\n}}", packages);

    private static string[] Check(string source, params string[] packages) =>
        [.. new BoardCheck([new("Start.cs", Start), new("A.cs", source)], packages).Run().Problems];
}
