using System.CommandLine;
using System.Text;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class GlyphTableTests
{
    private const string BytesOfF = "0xFF,0x09,0x09,0x09,0x01,0x01,0x00,0x00";
    private const string BytesOfL = "0xFF,0x80,0x80,0x80,0x80,0x00,0x00,0x00";
    private const string Pages = "--size 8x8 --layout pages";

    private static readonly string[] F =
        ["######..", "#.......", "#.......", "####....", "#.......", "#.......", "#.......", "#......."];

    private static readonly string[] L =
        ["#.......", "#.......", "#.......", "#.......", "#.......", "#.......", "#.......", "#####..."];

    [TestMethod]
    [DataRow("table-2d.h", "FL")]
    [DataRow("struct-string.h", "上下")]
    [DataRow("struct-code.h", "上下")]
    [DataRow("T t[] = { \"上\",<F>,/*\"上\",0*/\n\"下\",<L>,/*\"下\",1*/\n};", "上下")]
    [DataRow("T t[] = { {{<F>}, \"上\"}, {{<L>}, \"下\"} };", "上下")]
    [DataRow("T t[] = { {.name = \"\\xC9\\xCF\", .dots = {<F>}}, {.name = \"\\u4E0B\", .dots = {<L>}} };", "上下")]
    [DataRow("T t[] = { {'\\'', <F>}, {'L', <L>} };", "'L")]
    [DataRow("char t[] = { 0xC9,0xCF,<F>, 0xCF,0xC2,<L> };", "上下")]
    [DataRow("char t[][8] = {\n/*\"F\",0*/\n{<F>},\n/*\"L\",1*/\n{<L>} };", "FL")]
    [DataRow("char t[] = {\n// 'F'\n<F>,\n// 'L'\n<L> };", "FL")]
    [DataRow("char t[] = { <F>, // U+0391 (Alpha)\n<L> // U+039B\n};", "ΑΛ")]
    [DataRow("char t[] = { 8,8,0x41,2, <F>, <L> };", "AB")]
    [DataRow("FONT(t) = { 0,0,8,8,0x41,2, <F>, <L> };", "AB")]
    public void ATableGivesItsGlyphsAndTheirNames(string source, string names)
    {
        CollectionAssert.AreEqual(Beside(F, L), Image(source, Pages).Rows);
        BdfFont font = Font(source, Pages).Font;
        Assert.HasCount(2, font.Glyphs);
        CollectionAssert.AreEqual(F, Dots(font, names[0]));
        CollectionAssert.AreEqual(L, Dots(font, names[1]));
        CollectionAssert.AreEqual(L, Image(source, $"{Pages} --name {names[1]}").Rows);
    }

    [TestMethod]
    [DataRow("csharp-table.cs.txt", "Table")]
    [DataRow("static byte[,] Marks = new byte[2, 8] { {<F>}, {<L>} };", "Marks")]
    [DataRow("static ReadOnlySpan<byte> Marks => [<F>, <L>];", "Marks")]
    [DataRow("byte[][] marks = [[<F>], [<L>]];", "marks")]
    [DataRow("var marks = new byte[] { <F>, <L> };", "marks")]
    [DataRow("const char marks[][4] PROGMEM = { {255,9,9,9}, {1,1,0,0}, {255,128,128,128}, {128,0,0,0} };", "marks")]
    public void ATableWithNoNamesNeedsItsFirstCharacter(string source, string name)
    {
        CollectionAssert.AreEqual(Beside(F, L), Image(source, $"{Pages} --name {name}").Rows);
        Assert.Contains("--first", Assert.Throws<InputException>(() => Font(source, Pages)).Message);
        CollectionAssert.AreEqual(L, Dots(Font(source, Pages + " --first 0").Font, '1'));
        CollectionAssert.AreEqual(L, Dots(Font(source, Pages + " --first 0x41").Font, 'B'));
    }

    [TestMethod]
    public void AFlatTableIsSplitByItsSize()
    {
        CollectionAssert.AreEqual(Beside([.. F, .. L], [.. L, .. F]), Image("table-flat.h", "--size 8x16 --layout pages").Rows);
        Run("table-flat.h", "--size 7x16 --layout pages").Refused("32 bytes", "needs 14");
        Run("table-2d.h", "--size 4x8 --layout pages").Refused("8 bytes", "needs 4");
    }

    [TestMethod]
    public void NinetyFiveGlyphsThatStartBlankAreAscii()
    {
        string source = $"char t[][8] = {{ {{0}}, {string.Concat(Enumerable.Repeat("{<F>},", 93))} {{<L>}} }};";
        (BdfFont font, string said) = Font(source, Pages);
        CollectionAssert.AreEqual(L, Dots(font, '~'));
        Assert.Contains("read as ASCII", said);
    }

    [TestMethod]
    public void TheOrderOfATableMendsItsComments()
    {
        string[] comments = ["  0", .. "!\"#$%&'()*+,-./01".Select(character => $"{character} 7"), "two"];
        string source = $"char t[] = {{\n{string.Concat(comments.Select(comment => $"<F>,//{comment}\n"))}}};";
        CollectionAssert.AreEquivalent(Enumerable.Range(' ', 19).ToArray(), Font(source, Pages).Font.Glyphs.Keys.ToArray());
    }

    [TestMethod]
    public void AGlyphOfAnotherLengthIsHalfAsWideOrLeftOut()
    {
        (BdfFont font, string said) = Font("mixed-width.h", "--size 8x16 --layout pages");
        Assert.Contains("half the width: '%'", said);
        Assert.AreEqual(8, font.Glyphs['上'].Advance);
        Assert.AreEqual(4, font.Glyphs['%'].Advance);
        CollectionAssert.AreEqual(F.Select(row => row[..4]).ToArray(), Dots(font, '%')[..8]);

        (font, said) = Font("char t[][9] = { {<F>}, {1,2,3}, {<L>} };", Pages + " --first A");
        Assert.Contains("at 'glyph 2', has 3 bytes", said);
        CollectionAssert.AreEqual(L, Dots(font, 'C'));
    }

    [TestMethod]
    public void TwoOfOneNameAreNeverPassedOver()
    {
        Run("same-name.h", Pages + " --name mark").Refused("2 arrays have the name 'mark'", "mark@2, mark@4");
        Run("same-name.h", Pages).Refused("2 arrays have the name 'mark'");
        CollectionAssert.AreEqual(F, Image("same-name.h", Pages + " --name mark@2").Rows);
        CollectionAssert.AreEqual(L, Image("same-name.h", Pages + " --name mark@4").Rows);
        (string[] rows, string said) = Image("same-name.h", Pages + " --define VARIANT=2");
        CollectionAssert.AreEqual(L, rows);
        Assert.Contains("the one on line 4 is used", said);

        CollectionAssert.AreEqual(F.Concat(L).ToArray(), Image("same-glyph.h", "--name F --size 8x16 --layout pages").Rows);
        const string Twice = "char a[] = {<F>,/*\"F\",0*/}; char b[] = {<L>,/*\"F\",0*/};";
        Assert.Contains("a:F, b:F", Image(Twice, Pages + " --name F").Said);
        CollectionAssert.AreEqual(L, Image(Twice, Pages + " --name b:F").Rows);
    }

    [TestMethod]
    [DataRow("if-inside.h", "", "")]
    [DataRow("if-two-openings.h", "", "'SMALL_CHIP'")]
    [DataRow("#define N (1+2)\nchar m[] = {\n#if N < 2\n<L>\n#elif N == 3 && !0 // so\n<F>\n#else\n<L>\n#endif\n};", "", "")]
    [DataRow("char m[] = {\n#if 0\n#if 1\n<L>\n#endif\n#else\n<F>\n#endif\n};", "", "")]
    [DataRow("char m[] = {\n#ifdef BIG\n<L>\n#else\n<F>\n#endif\n};", "", "--define")]
    [DataRow("char m[] = {\n#if defined(BIG)\n<F>\n#else\n<L>\n#endif\n};", "--define BIG", "")]
    [DataRow("#define A A\nchar m[] = {\n#if A\n<L>\n#else\n<F>\n#endif\n};", "", "not understood")]
    [DataRow("#ifndef M_H\n#define M_H\n#if 0\nchar old[] = {<L>};\n#endif\nchar m[] = {<F>};\n#endif", "", "")]
    [DataRow("#if 0\nchar old[] = {<F>};\n#endif\nchar m[] = {<L>};", "--name old", "")]
    public void ConditionsAreFollowed(string source, string options, string warning)
    {
        (string[] rows, string said) = Image(source, $"{Pages} {options}");
        CollectionAssert.AreEqual(F, rows);
        Assert.IsTrue(warning == "" ? said == "" : said.Contains(warning, StringComparison.Ordinal), said);
    }

    [TestMethod]
    [DataRow("size-prefix.h")]
    [DataRow("char m[] = { 8,0,16,0, <F>, <L> };")]
    [DataRow("#define LOGO_W (8)\n#define LOGO_H (2 * LOGO_W)\n#define LCD_W 16\n#define LCD_H 8\nchar logo_bmp[] = {<F>,<L>};")]
    [DataRow("#define m_width 8\n#if 1\n#define m_height 16\n#else\n#define m_height 8\n#endif\nchar m[] = {<F>,<L>};")]
    public void TheSizeIsFoundInTheFile(string source) =>
        CollectionAssert.AreEqual(F.Concat(L).ToArray(), Image(source, "--layout pages").Rows);

    [TestMethod]
    public void BytesInAnotherFileAreNotPassedOver() =>
        Run("char m[] = { <F>,\n#include \"more.h\"\n};", Pages).Refused("Line 2", "#include");

    [TestMethod]
    public void ASizeThatContradictsTheFirstBytesIsWarnedOf() =>
        Assert.Contains("seem to give the size, 8x16", Image("size-prefix.h", "--size 9x16 --layout pages").Said);

    [TestMethod]
    [DataRow("size-defines.h", "", "##### #.... ###..")]
    [DataRow("size-defines.h", "--flip horizontal", "##### ....# ..###")]
    [DataRow("size-defines.h", "--flip both", "..### ....# #####")]
    [DataRow("unpadded-rows.h", "--invert", "##### #...# #####")]
    [DataRow("bottom-up.h", "--size 6x8 --flip vertical", "###### #..... #..... ####.. #..... #..... #..... #.....")]
    public void RowsAreRead(string source, string options, string picture) =>
        CollectionAssert.AreEqual(picture.Split(' '), Image(source, $"--layout rows {options}").Rows);

    [TestMethod]
    public void PreviewsShowAGlyphWithInk() =>
        Run("blank-first.h", "").Refused("--size 8x16 --layout pages\n┌────────┐\n│█▀▀▀▀▀");

    [TestMethod]
    public void ATableReadsTheSameHoweverItWasSaved()
    {
        using var cog = new Cog();
        foreach (byte[] saved in SavedText.EveryWay(Source("struct-string.h")))
        {
            Cog.Run(["image", cog.Save("in", saved), "--name", "下", "--out", cog["out.pbm"], .. Words(Pages)]).Succeeded();
            CollectionAssert.AreEqual(L, Drawn(cog["out.pbm"]));
        }
    }

    [TestMethod]
    [DataRow("struct-code.h", Pages)]
    [DataRow("struct-string.h", Pages + " --name 下")]
    [DataRow("table-2d.h", Pages)]
    [DataRow("csharp-table.cs.txt", Pages)]
    [DataRow("if-two-openings.h", Pages)]
    [DataRow("same-name.h", Pages + " --define VARIANT=1")]
    [DataRow("size-prefix.h", "--layout pages")]
    [DataRow("size-defines.h", "--layout rows")]
    public void DamagedTablesAreReadOrRefused(string source, string options) =>
        FuzzTests.Fuzz(Encoding.UTF8.GetBytes(Source(source)), "out.pbm", ["image", "{}", .. Words(options)]);

    // A source is the name of a file, or a text in which <F> and <L> stand for the bytes of those letters.
    private static string Source(string source) => source.Contains(' ')
        ? source.Replace("<F>", BytesOfF).Replace("<L>", BytesOfL)
        : File.ReadAllText(Cog.Data("pictures/" + source));

    private static string[] Words(string options) => options.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string[] Beside(string[] left, string[] right) => [.. left.Zip(right, string.Concat)];

    private static string[] Drawn(string path) => [.. Cog.Rows(path).Select(row => row.Replace('1', '#').Replace('0', '.'))];

    private static Outcome Run(string source, string options)
    {
        using var cog = new Cog();
        return Cog.Run(["image", cog.Save("in", Source(source)), "--out", cog["out.pbm"], .. Words(options)]);
    }

    private static (string[] Rows, string Said) Image(string source, string options)
    {
        using var cog = new Cog();
        Outcome run = Cog.Run(["image", cog.Save("in", Source(source)), "--out", cog["out.pbm"], .. Words(options)]).Succeeded();
        return (Drawn(cog["out.pbm"]), run.Error);
    }

    private static (BdfFont Font, string Said) Font(string source, string options)
    {
        var table = new TableOptions();
        var command = new Command("font");
        table.All.ToList().ForEach(command.Add);
        using var said = new StringWriter();
        var file = new FontFile("in", FontKind.Table, [], Source(source));
        BdfFont font = table.Read(file, null, command.Parse(Words(options)), new Terminal(TextReader.Null, said, said));
        return (font, said.ToString());
    }

    private static string[] Dots(BdfFont font, char character)
    {
        BdfGlyph glyph = font.Glyphs[character];
        string Row(int y) => string.Concat(Enumerable.Range(0, glyph.Width).Select(x => glyph.IsDark(x, y) ? '#' : '.'));
        return [.. Enumerable.Range(0, glyph.Rows.Length).Select(Row)];
    }
}
