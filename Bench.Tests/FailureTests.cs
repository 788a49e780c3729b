using System.ComponentModel;

namespace CogFirmware.Bench.Tests;

/// <summary>What users are told when the system or a library fails.</summary>
[TestClass]
public sealed class FailureTests : IDisposable
{
    private readonly Cog _cog = new();

    public void Dispose() => _cog.Dispose();

    [TestMethod]
    [DataRow("none.csv", "there is no such file.")]
    [DataRow("none.txt", "there is no such file.")]
    [DataRow("none/bus.csv", "there is no such file, because its folder is missing.")]
    [DataRow("", "it is a folder.")]
    public void AFileThatCannotBeRead(string name, string cause) =>
        Assert.EndsWith($": {cause}\n", Cog.Run("replay", _cog[name], "--bytes").Error);

    [TestMethod]
    public void AFileThatCannotBeWritten()
    {
        string Error(string path) => Assert.ThrowsExactly<InputException>(() => OutputFile.Write(path, [1])).Message;
        string file = _cog.Save("file", "text");
        Directory.CreateDirectory(_cog["folder"]);
        Assert.EndsWith($": '{file}' is a file, not a folder.", Error(_cog["file/below/glass.png"]));
        Assert.EndsWith(": it is a folder.", Error(_cog["folder"]));
        Assert.EndsWith(": no file can have that name.", Error("a\0b"));
    }

    [TestMethod]
    public void AFileInUse()
    {
        string path = _cog.Save("trace.txt", "cmd af");
        using var held = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        Cog.Run("replay", path, "--bytes").Refused("it is in use by another program");
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void AFullDiskKeepsThePathThatOnlyTheExceptionKnows() => Assert.AreEqual(
        "Cannot use '/dev/full': the disk is full.",
        Failure.Describe(Assert.Throws<IOException>(() => File.WriteAllBytes("/dev/full", [1]))));

    [TestMethod]
    public void TheSystemsNumbersHaveWords()
    {
        Assert.AreEqual("the disk is full.", Failure.Why(new IOException("", unchecked((int)0x80070070))));
        Assert.StartsWith("it is in use", Failure.Why(new IOException("", unchecked((int)0x80070020))));
        Assert.Contains("no permission", Failure.Why(new UnauthorizedAccessException()));
        Assert.AreEqual("there is no such file.", Failure.Why(new Win32Exception(2)));
        Assert.Contains("error number 9999", Failure.Why(new IOException("", 9999)));
    }

    [TestMethod]
    public void OnlyOurOwnTextIsPassedOn()
    {
        var panel = new Display.Panel(Display.Panel.Cog19264) { Ratio = 9 };
        Exception ours = Assert.Throws<ArgumentException>(panel.Validate);
        Assert.Contains("not 9", Failure.Why(ours));
        Exception runtimes = Assert.Throws<ArgumentException>(() => "a".PadLeft(-1));
        Assert.StartsWith("cog has a fault of its own (ArgumentOutOfRange in ", Failure.Why(runtimes));
    }

    [TestMethod]
    [DataRow("{\n \"name\": \"屏\" \"base\": 1 }", "at line 2, column 14: '\"base\": 1 }' cannot stand there")]
    [DataRow("{ 'base': 1 }", "at line 1, column 3: text must be in plain double quotes")]
    [DataRow("{ \"name\": \"C:\\x\" }", "must be written twice")]
    [DataRow("{ \"name\": \"a\n}", "line 1, column 13: the line ends too soon")]
    [DataRow("{ \"name\": \"a\"\n", "it ends too soon")]
    [DataRow(" ", "it is empty")]
    [DataRow("{ \"name\": \"\\ud800\" }", "half of a character")]
    public void BadJsonHasItsPlaceAndCause(string json, string words) =>
        Cog.Run("demo", "--panel", _cog.Save("mine.json", json)).Refused("not valid JSON", words);

    [TestMethod]
    public void ABadPatternHasItsPlaceAndCause() =>
        Cog.Run("lot", "new", _cog["lot.jsonl"], "--panel", "COG19264-32", "--size", "2", "--serial-pattern", "a)|(b")
            .Refused("a ')' has no '(', at character 2.");

    [TestMethod]
    public void AZipThatCannotBeUnpacked()
    {
        // The method of packing is 10 bytes into a record of the ZIP's directory.
        byte[] zip = Waveform.Zip(CaptureTests.Sample().SigrokFiles(version: 1));
        zip[zip.AsSpan().LastIndexOf("PK\x01\x02"u8) + 10] = 99;
        Cog.Run("replay", _cog.Save("bus.sr", zip), "--bytes").Refused("packed in a way that cog cannot unpack");
    }
}
