using System.Text.Json.Nodes;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class LicenceTests
{
    [TestMethod]
    public void EachLibraryInsideCogHasItsNotice()
    {
        string notices = File.ReadAllText(Checkout.PathOf("Bench/licences/libraries.md"));
        JsonNode contents = JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "cog.deps.json")))!;
        string[] packages =
        [
            .. contents["libraries"]!.AsObject().Where(entry => (string)entry.Value!["type"] == "package")
                .Select(entry => entry.Key.Split('/')[0]),
        ];
        string[] named = [.. notices.Split('\n').Where(line => line.StartsWith("| ", StringComparison.Ordinal))
            .SelectMany(row => row.Split('|')[1].Split(',', StringSplitOptions.TrimEntries))];
        Assert.Contains("SkiaSharp", packages);
        Assert.AreEqual(
            "", string.Join(", ", packages.Where(package => !named.Any(package.Contains))), "Add these to libraries.md.");
    }
}
