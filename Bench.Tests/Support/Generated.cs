using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;

namespace CogFirmware.Bench.Tests;

internal static class Generated
{
    /// <summary>Compiles a generated file as a default .nfproj would, then again for this process, and calls its Create.</summary>
    public static T Create<T>(string path, string className)
    {
        string source = File.ReadAllText(path);
        Assert.IsEmpty(NanoTraps.Find(NanoCompiler.Compile("Assets", [source], LanguageVersion.CSharp9, NanoCompiler.Display), NanoCompiler.Display));
        return (T)Assembly.Load(NanoCompiler.CompileForDesktop(source)).GetType("CogFirmware.Assets." + className, throwOnError: true).GetMethod("Create").Invoke(null, null);
    }

    public static string[] Rows(Display.Canvas canvas, int height) =>
        [.. Enumerable.Range(0, height).Select(y => string.Concat(Enumerable.Range(0, canvas.Width).Select(x => canvas.GetPixel(x, y) ? '1' : '0')))];
}
