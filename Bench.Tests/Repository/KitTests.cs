using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CogFirmware.Bench.Tests;

/// <summary>The station compiles a part of the kit into itself, so no project keeps the two apart. These tests do.</summary>
[TestClass]
public class KitTests
{
    [TestMethod]
    public void TheWayOntoABoardCompilesWithTheDriverAlone()
    {
        SourceFile[] sources =
        [
            .. FirmwareFiles.Sources("Boards/Connection"),
            .. FirmwareFiles.Sources("Boards/Host"),
            .. FirmwareFiles.Board("Stm32", FirmwareFiles.Read("Boards/Stm32/Choice.cs")),
        ];
        IEnumerable<MetadataReference> references = NanoCompiler.DesktopReferences.Where(reference =>
            Path.GetFileName(reference.Display) is string name
            && (name == "CogFirmware.Display.dll" || name.StartsWith("System.", StringComparison.Ordinal)));

        // The driver shows its internals to an assembly of this name.
        var kit = CSharpCompilation.Create(
            "CogFirmware.Host",
            sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, path: source.Name)),
            references,
            new(OutputKind.DynamicallyLinkedLibrary));
        Assert.AreEqual("", string.Join('\n', kit.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error)));
    }

    // The ESP32's files need a package that a build machine need not have, so they are checked as text.
    [TestMethod]
    public void OnlyABoardsMainNamesTheStation()
    {
        IEnumerable<string> users = FirmwareFiles.Sources("Boards")
            .Where(source => source.Text.Contains("Station", StringComparison.Ordinal))
            .Select(source => source.Name);
        Assert.AreEqual("Boards/Esp32/Program.cs Boards/Stm32/Program.cs", string.Join(' ', users));
    }
}
