#nullable enable
using System.Text;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class OutputFileTests
{
    [TestMethod]
    public void ALotFileIsKeptWhateverItsNameOrEncoding()
    {
        using var lot = new TestLot(2);
        string text = File.ReadAllText(Cog.Data("lot-v1.jsonl"));
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.UTF32, InputFile.Gbk })
        {
            foreach (string saved in new[] { text, "\r\n" + text.Replace("\":", "\" : "), text[20..] })
            {
                byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(saved)];
                Cog.Run("lot", "report", lot.Path, "--out", lot.Folder.Save("other.json", bytes)).Refused("is a lot file");
                CollectionAssert.AreEqual(bytes, File.ReadAllBytes(lot.Folder["other.json"]));
            }
        }

        Cog.Run("text", "A", "--font", "rom16", "--out", lot.Folder.Save("lot.png", text)).Refused("is a lot file");
        Cog.Run("rom", "dump", "--simulate", "--out", lot.Folder.Save("lot.bin", text)).Refused("is a lot file");
    }

    [TestMethod]
    public void AReportIsReplacedEvenIfItQuotesALotHeader()
    {
        using var lot = new TestLot(2, "COG12832TM550", "--name", """{"type":"lot"}""");
        lot.Auto();
        foreach (string format in new[] { ".json", ".csv", ".html", ".json", ".csv", ".html" })
        {
            lot.Report(format).Succeeded();
        }
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void LinksAreSeenThrough()
    {
        using var lot = new TestLot(2);
        Cog folder = lot.Folder;
        string picture = folder.Save("a.pbm", "P1 1 1 1\n");
        File.CreateSymbolicLink(folder["link.pbm"], "a.pbm");
        Directory.CreateSymbolicLink(folder["here"], ".");
        File.CreateSymbolicLink(folder["lot.pbm"], lot.Path);
        File.CreateSymbolicLink(folder["loop.pbm"], "loop.pbm");

        Cog.Run("image", folder["link.pbm"], "--out", picture).Refused("would replace the input");
        Cog.Run("image", picture, "--out", folder["here/link.pbm"]).Refused("would replace the input");
        Cog.Run("image", picture, "--out", folder["lot.pbm"]).Refused("is a lot file");
        Cog.Run("image", picture, "--out", folder["loop.pbm"]).Refused("leads back to itself");
    }

    [TestMethod]
    public void AStreamThatFailsLeavesTheOldFileAndNothingElse()
    {
        using var folder = new Cog();
        string path = folder.Save("a.csv", "old");
        Assert.ThrowsExactly<InputException>(() => OutputFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            throw new IOException("The disk is full.");
        }));
        Assert.AreEqual("old", File.ReadAllText(Directory.GetFiles(folder[""]).Single()));
    }
}
