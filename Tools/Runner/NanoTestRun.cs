using System.ComponentModel;
using System.Diagnostics;
using CogFirmware.Bench;
using CogFirmware.Bench.Flash;
using Mono.Cecil;

namespace CogFirmware.Tools;

internal static class NanoTestRun
{
    private const int LinesOfContext = 15;

    public static int Run(string nanoClr, string folder, TimeSpan limit)
    {
        string tests = Path.Combine(folder, "NFUnitTest.dll");
        if (!File.Exists(tests) || !File.Exists(Path.ChangeExtension(tests, ".pe")))
        {
            Console.Error.WriteLine($"{folder} has no NFUnitTest.dll and NFUnitTest.pe. "
                + "Build Firmware.Tests.nfproj first (docs/testing.md), or give --from.");
            return ExitCode.BadInput;
        }

        // The .NET tool takes a verb; the POSIX harness does not.
        bool isTool = Path.GetFileNameWithoutExtension(nanoClr).Equals("nanoclr", StringComparison.OrdinalIgnoreCase);
        string[] assemblies = Directory.GetFiles(Path.GetFullPath(folder), "*.pe");
        IEnumerable<string> mscorlibFirst = assemblies.OrderBy(path => Path.GetFileName(path) != "mscorlib.pe");
        string[] verb = isTool ? ["run"] : [];
        var start = new ProcessStartInfo(nanoClr, [.. verb, "--assemblies", .. mscorlibFirst]) { RedirectStandardOutput = true };
        try
        {
            using Process clr = Process.Start(start)!;
            return Watch(clr, new NanoTestTally(TestsIn(tests)), limit);
        }
        catch (Win32Exception problem)
        {
            Console.Error.WriteLine($"Cannot start the nanoCLR at {nanoClr}: {problem.Message}");
            return ExitCode.BadInput;
        }
    }

    /// <summary>The name of each test method in an assembly, once for each of its data rows.</summary>
    public static List<string> TestsIn(string assembly)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(assembly);
        static int Count(MethodDefinition method, string attribute) =>
            method.CustomAttributes.Count(found => found.AttributeType.Name == attribute);
        return [.. module.GetTypes().SelectMany(type => type.Methods).SelectMany(method => Enumerable.Repeat(
            $"{method.DeclaringType.FullName}.{method.Name}",
            Math.Max(Count(method, "DataRowAttribute"), Count(method, "TestMethodAttribute"))))];
    }

    private static int Watch(Process clr, NanoTestTally tally, TimeSpan limit)
    {
        using var timeout = new CancellationTokenSource(limit);
        using CancellationTokenRegistration stop = timeout.Token.Register(() => clr.Kill(entireProcessTree: true));
        var output = new List<string>();
        while (clr.StandardOutput.ReadLine() is { } line && line.Trim() != "Done.")
        {
            output.Add(line);
            if (tally.Take(line))
            {
                Console.WriteLine(line);
            }
        }

        clr.Kill(entireProcessTree: true);
        if (tally.NotRun.Count > 0)
        {
            string ending = timeout.IsCancellationRequested ? "ran out of time" : "stopped";
            string lastLines = string.Join("\n  ", output.TakeLast(LinesOfContext));
            Console.WriteLine($"The nanoCLR {ending} after:\n  {lastLines}");
            Console.WriteLine($"{tally.NotRun.Count} tests never ran, among them {tally.NotRun[0]}.");
        }

        Console.WriteLine(tally.Summary);
        return tally.IsGreen ? ExitCode.Fine : ExitCode.Fault;
    }
}
