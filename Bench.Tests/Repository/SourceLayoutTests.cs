namespace CogFirmware.Bench.Tests;

[TestClass]
public class SourceLayoutTests
{
    // The same as max_line_length in .editorconfig.
    private const int LongestLine = 130;

    private static readonly string[] BuildFolders = ["artifacts", "bin", "obj", "packages"];

    [TestMethod]
    public void NoLineIsTooLong()
    {
        IEnumerable<string> tooLong =
            from file in SourceFiles(Checkout.PathOf("."))
            where !file.EndsWith(".g.cs", StringComparison.Ordinal)
            from line in File.ReadLines(file).Index()
            where line.Item.Length > LongestLine
            select $"{InCheckout(file)}:{line.Index + 1} has {line.Item.Length} columns";
        AssertNone(tooLong, $"A line may have at most {LongestLine} columns. Give each idea its own statement and a name.");
    }

    [TestMethod]
    public void EachLibraryOfBenchHasOneNamespace()
    {
        // Program.cs holds top-level statements, which cannot be in a namespace.
        IEnumerable<string> misplaced =
            from file in SourceFiles(Checkout.PathOf("Bench"))
            where Path.GetFileName(file) != "Program.cs"
            let library = InCheckout(file).Split('/') is [_, not "Common" and string folder, _, ..] ? "." + folder : ""
            let declaration = $"namespace CogFirmware.Bench{library};"
            where !File.ReadLines(file).Contains(declaration)
            select $"{InCheckout(file)} needs the line: {declaration}";
        AssertNone(misplaced, "Each library of Bench has one namespace, and Common has that of cog itself.");
    }

    private static IEnumerable<string> SourceFiles(string folder)
    {
        IEnumerable<string> inSubfolders = Directory.GetDirectories(folder).Where(HoldsSource).SelectMany(SourceFiles);
        return Directory.GetFiles(folder, "*.cs").Concat(inSubfolders);
    }

    private static bool HoldsSource(string folder)
    {
        string name = Path.GetFileName(folder);
        return !name.StartsWith('.') && !BuildFolders.Contains(name);
    }

    private static string InCheckout(string path) => Path.GetRelativePath(Checkout.PathOf("."), path).Replace('\\', '/');

    private static void AssertNone(IEnumerable<string> findings, string rule)
    {
        string[] sorted = [.. findings.Order(StringComparer.Ordinal)];
        Assert.IsEmpty(sorted, $"{rule}\n{string.Join('\n', sorted)}");
    }
}
