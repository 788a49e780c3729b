using System.Collections;
using System.IO.Compression;
using System.Reflection;
using System.Resources;
using System.Text;
using CogFirmware.Display;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class FlashFontTests
{
    // Stands for the package, which a build machine need not have. Like the runtime, it throws for an id that is not there.
    private const string BoardResources = """
        namespace System.Resources { class ResourceManager { public ResourceManager(string name, object assembly) { } } }
        namespace nanoFramework.Runtime.Native
        {
            public static class ResourceUtility
            {
                public static System.Collections.Generic.Dictionary<short, object> ById;
                public static object GetObject(object manager, System.Enum id) => ById[(short)(object)id];
            }
        }
        """;

    // The counts and the ends of the two levels of hanzi are those of GB 2312-1980.
    [TestMethod]
    [DataRow("common", 95 + 188, 3755, "亍齄Ωあ")]
    [DataRow("gb2312", 95 + 682, 6763, "")]
    public void ASetIsAsciiAndItsPartOfGb2312(string name, int others, int hanzi, string lacking)
    {
        Rune[] set = [.. CharacterSet.ByName[name]().Distinct()];
        Assert.AreEqual(hanzi, set.Count(CharacterSet.IsHanzi));
        Assert.HasCount(hanzi + others, set);
        Assert.IsFalse(set.Any(character => character.Value is >= 0xE000 and <= 0xF8FF));
        Assert.AreEqual(lacking, string.Concat(" ~，。：？！（）“”《》—…·℃°±￥啊座亍齄Ωあ".EnumerateRunes().Except(set)));
    }

    [TestMethod]
    public void TheProcessorMakesEachIdFromItsName()
    {
        // These two ids were read back from a .pe file that the processor made.
        Assert.AreEqual(31255, IdOf("A"));
        Assert.AreEqual(31274, IdOf("B"));
        for (int id = 0; id <= 0xFFFF; id++)
        {
            Assert.AreEqual((short)id, IdOf(FlashFontDots.NameOf(id)));
        }
    }

    [TestMethod]
    public void EveryHanziIsTheFontsOwnOnTheDesktopAndAsABoardReadsIt()
    {
        using var cog = new Cog();
        using FileStream file = File.OpenRead(Checkout.PathOf("Resources/fonts/guob16.bdf.gz"));
        using var packed = new GZipStream(file, CompressionMode.Decompress);
        string bdf = new StreamReader(packed).ReadToEnd();
        Outcome run = Cog.Run("font", cog.Save("f.bdf", bdf), "--set", "GB2312", "--out", cog["App/song-16.cs"]).Succeeded();
        Assert.Contains("7540 characters in 16x16 cells", run.Out);
        Assert.Contains("built-in font", run.Error);

        Encoding gbk = CodePagesEncodingProvider.Instance.GetEncoding(936);
        var drawn = (
            from glyph in bdf.Split("\nENCODING ")[1..]
            let lines = glyph.Split('\n')
            let code = int.Parse(lines[0]) | 0x8080
            where code is >= 0xB0A1 and <= 0xF7FE and not (>= 0xD7FA and <= 0xD7FE)
            select (Text: gbk.GetString([(byte)(code >> 8), (byte)code]), Rows: lines[5..21])).ToArray();
        Assert.HasCount(6763, drawn);
        foreach (bool asOnBoard in new[] { false, true })
        {
            Font font = Create(cog["App/song-16.cs"], cog["App/Song16.resources"], asOnBoard);
            Assert.AreEqual("丂囧𠮷\uFFFF", font.Missing("丂囧𠮷\uFFFF Az~℃"));
            Assert.AreEqual(8 + 16, font.Measure("g，"));
            var canvas = new Canvas(16, 16);
            foreach ((string text, string[] rows) in drawn)
            {
                canvas.DrawText(text, font, 0, 0);
                IEnumerable<string> dots = GeneratedAsset.Rows(canvas, 16).Select(row => $"{Convert.ToInt32(row, 2):X4}");
                Assert.AreEqual(string.Concat(rows), string.Concat(dots), ignoreCase: true, text);
            }
        }
    }

    [TestMethod]
    public void ASetIsFittedIntoALineAsHighAsAHanziIsWide()
    {
        BdfGlyph Bar(int advance, int height, int bottom) => BdfGlyph.Draw(advance, 1, height, 0, bottom, (_, _) => true);
        Dictionary<int, BdfGlyph> glyphs = CharacterSet.Ascii.ToDictionary(character => character.Value, _ => Bar(1, 3, 0));
        glyphs['g'] = Bar(1, 4, -2);
        glyphs['`'] = Bar(1, 1, 4);
        glyphs['啊'] = Bar(5, 5, -1);
        glyphs['y'] = glyphs['g'];
        Rune[] wanted = [.. glyphs.Keys.Select(code => new Rune(code))];
        BdfFont fitted = HanziLine.Fit(new BdfFont(6, 3, "", [], glyphs), wanted, warning => Assert.Fail(warning));
        Font font = new FontCells(fitted, wanted).ToFont();
        var canvas = new Canvas(4, 8);
        canvas.DrawText("Hg`啊", font, 0, 0);
        string[] expected = ["1011", "1101", "1101", "0101", "0101"];
        CollectionAssert.AreEqual(expected, GeneratedAsset.Rows(canvas, font.Height));
        Assert.AreEqual(3, font.Baseline);
    }

    [TestMethod]
    public void AnyCharactersUpToFFFFCanStayInFlash()
    {
        using var cog = new Cog();
        Outcome run = Cog.Run("font", cog.Save("f.bdf", Samples.Bdf), "--flash", "--out", cog["Id.cs"]).Succeeded();
        Assert.Contains("𠮷 (U+20BB7)", run.Error);
        Cog.Run("font", cog["f.bdf"], "--out", cog["InRam.cs"]).Succeeded();
        string[] Rows(Font font)
        {
            var canvas = new Canvas(16, 16);
            canvas.DrawText("\"囧", font, 0, 0);
            return GeneratedAsset.Rows(canvas, 16);
        }

        CollectionAssert.AreEqual(
            Rows(GeneratedAsset.Create<Font>(cog["InRam.cs"], "InRam")), Rows(Create(cog["Id.cs"], cog["MyId.resources"], true)));
    }

    [TestMethod]
    public void WhatCannotBeMadeIsRefused()
    {
        using var cog = new Cog();
        string font = cog.Save("f.bdf", Samples.Bdf);
        Cog.Run("font", font, "--set", "big5", "--out", cog["A.cs"]).Refused("common, gb2312");
        Cog.Run("font", font, "--set", "common", "--out", cog["A.cs"]).Refused("Chinese font");
        Cog.Run("font", font, "--flash", "--chars", "𠮷", "--out", cog["A.cs"]).Refused("U+FFFF");
        Assert.HasCount(1, Directory.GetFiles(cog[""]));
    }

    // The id that nanoFramework's metadata processor gives to a resource of this name.
    private static short IdOf(string name)
    {
        int Hash(int first) => name.Where((_, i) => i % 2 == first).Aggregate(5381 * 65537, (hash, c) => (hash * 33) ^ c);
        int sum = Hash(0) + (Hash(1) * 1566083941);
        return (short)((sum >> 16) ^ sum);
    }

    private static Font Create(string source, string dots, bool asOnBoard)
    {
        string[] symbols = asOnBoard ? ["NANOFRAMEWORK_1_0"] : [];
        var language = new CSharpParseOptions(LanguageVersion.CSharp9, preprocessorSymbols: symbols);
        string[] texts = [File.ReadAllText(source), asOnBoard ? BoardResources : ""];
        var image = new MemoryStream();
        var result = CSharpCompilation
            .Create(
                "Font" + Guid.NewGuid().ToString("N"),
                texts.Select(text => CSharpSyntaxTree.ParseText(text, language)),
                NanoCompiler.DesktopReferences,
                new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .Emit(image, manifestResources: [new(Path.GetFileName(dots), () => File.OpenRead(dots), isPublic: true)]);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
        var assembly = Assembly.Load(image.ToArray());
        using var reader = new ResourceReader(dots);
        assembly.GetType("nanoFramework.Runtime.Native.ResourceUtility")?.GetField("ById")
            .SetValue(null, reader.Cast<DictionaryEntry>().ToDictionary(entry => IdOf((string)entry.Key), entry => entry.Value));
        Type font = assembly.GetType("CogFirmware.Assets." + Path.GetFileNameWithoutExtension(dots), throwOnError: true);
        return (Font)font.GetMethod("Create").Invoke(null, null);
    }
}
