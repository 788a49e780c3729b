namespace CogFirmware.Bench.Tests;

[TestClass]
public class SerialPatternTests
{
    [TestMethod]
    [DataRow("SN-####", "sn-0042", "SN-042|SN-00421|XSN-0042|SN-00A2")]
    [DataRow("??.#*", "A7.1 any", "A7x1|A-.1|A7.")]
    [DataRow("ＨＪ＃＃", "HJ12", "HJ1")]
    [DataRow(@"^SN\d{4}$", "SN0042", "SN00421")]
    [DataRow("A[0-9]+|B[0-9]+", "B12", "A1B|xB1")]
    [DataRow("(a+)+b", "aab", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa")]
    public void APatternIsAPictureOrAnExpressionAndMustFitTheWholeNumber(string pattern, string good, string bad)
    {
        Assert.IsTrue(new SerialPattern(pattern).Fits(good));
        Assert.IsEmpty(bad.Split('|').Where(new SerialPattern(pattern).Fits));
    }

    [TestMethod]
    [DataRow("SN-0001", "Only one serial number fits")]
    [DataRow("SN[0-9", "not a regular expression")]
    [DataRow("a)|(b", "not a regular expression")]
    [DataRow(@"(a)\1", "too complex")]
    [DataRow("(a{1000}){1000}", "too complex")]
    public void ABadPatternStartsNoLot(string pattern, string reason)
    {
        using var cog = new Cog();
        Cog.Run("lot", "new", cog["a.jsonl"], "--panel", "ZX12864G-99", "--size", "9", "--serial-pattern", pattern)
            .Refused(reason);
        Assert.IsFalse(File.Exists(cog["a.jsonl"]));
    }

    [TestMethod]
    public void TextThatDoesNotFitIsRefusedAndAScriptStaysInStep()
    {
        using var lot = new TestLot(500, "COG12832TM550", "--serial-pattern", "SN-####");
        string good = TestLot.AllGood;
        string said = lot.Type($"PO 4711\n{good}unit X\nSN-0001\n{good}serial X\nunit\n{good}q\n").Succeeded().Out;
        Assert.Contains("'PO 4711' does not fit this lot's serial numbers: SN-#### (# is a digit", said);
        Assert.AreEqual("1 SN-0001 pass, 2 pass", lot.Units("number", "serial", "verdict"));
    }
}
