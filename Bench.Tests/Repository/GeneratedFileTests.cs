namespace CogFirmware.Bench.Tests;

[TestClass]
public class GeneratedFileTests
{
    [TestMethod]
    public void TheCommittedFilesAreWhatTheGeneratorMakes()
    {
        foreach ((string path, byte[] contents) in GeneratedFiles.All())
        {
            Assert.IsTrue(contents.AsSpan().SequenceEqual(File.ReadAllBytes(Checkout.PathOf(path))), $"{path} is stale: dotnet run --project Tools -- generate");
        }
    }
}
