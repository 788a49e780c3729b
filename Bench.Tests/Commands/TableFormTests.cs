using System.Text;

namespace CogFirmware.Bench.Tests;

/// <summary>Tables that hold more than bytes of dots: wide values, headers, widths, strings and raw files.</summary>
[TestClass]
public class TableFormTests
{
    private const string Pages = "--size 3x5 --layout pages";
    private const string Commented = "<F>, // F\n<G>, // G\n<H>, // H\n";

    private static readonly string[] Fgh =
    [
        "### ### #.#",
        "#.. #.. #.#",
        "##. #.# ###",
        "#.. #.# #.#",
        "#.. ### #.#",
    ];

    private static readonly string[] HijOfTheirOwnWidths =
    [
        "#.# # .#",
        "#.# # .#",
        "### # .#",
        "#.# # .#",
        "#.# # ##",
    ];

    [TestMethod]
    [DataRow("3,5,0x46,3, <F>,<G>,<H>", "--layout pages", "first 4 bytes")]
    [DataRow("0,3,5,'F',\n" + Commented, "--layout pages", "code, 0x46")]
    [DataRow("0,3,5,'F', <F>,<G>,<H>, 0", Pages, "first 4 bytes")]
    [DataRow("3,5,70,3,0,9, <F>,<G>,<H>", Pages, "first 6 bytes")]
    [DataRow("0,1,3,5,'F',3, <F>,<G>,<H>", "--layout pages", "first 6 bytes")]
    [DataRow("0,0,T_WIDTH,T_HEIGHT,70,3, <F>,<G>,<H>", "--layout pages", "first 6 bytes")]
    [DataRow("0,0,3,4,70,3, <F>,<G>,<H>", Pages, "The size, 3x4")]
    [DataRow("9,9,9,9,9,9,9,\n" + Commented, Pages, "comments show that the first 7 bytes")]
    [DataRow("9,9, <F>,<G>,<H>", Pages + " --header 2 --first F", "")]
    [DataRow("<F>,<G>,<H>, 9,9", Pages + " --header 0 --first F", "the last 2 bytes")]
    [DataRow("9,9,<F>, 9,9,<G>, 9,9,<H>", Pages + " --prefix 2 --first F", "")]
    [DataRow("0x146,<F>, 0x147,<G>, 0x148,<H>", Pages + " --bits 8 --prefix 1 --first F", "")]
    [DataRow("3,5,70,3, 3,<F>, 3,<G>, 3,<H>", "--layout pages", "the value before each glyph")]
    public void WhatComesBeforeTheGlyphsIsFoundOrStated(string values, string options, string note) =>
        Converts($"#define T_WIDTH 3\n#define T_HEIGHT 5\nshort t[] = {{\n{values}\n}};", options, "FGH", Fgh, note);

    [TestMethod]
    [DataRow("3,<H>, // H\n1,0x1F,0,0, // I\n2,0x10,0x1F,0 // J", Pages)]
    [DataRow("3,<H>, // H\n1,0x1F, // I\n2,0x10,0x1F // J", Pages)]
    [DataRow("9,9, 3,<H>, // H\n1,0x1F,0,0, // I\n2,0x10,0x1F,0 // J", Pages)]
    [DataRow("3,1,2, <H>, 0x1F, 0x10,0x1F", Pages + " --widths table --first H")]
    [DataRow("0,15,3,5,'H',3, 3,1,2, <H>, 0x1F, 0x10,0x1F", "--layout pages")]
    [DataRow("0,15,2,5,'H',3, 3,1,2, 0xF8,0x20,0xF8, 0xF8, 0x80,0xF8", "--layout pages")]
    [DataRow("<H>, 0x1F,0,0, 0x10,0x1F,0 }; char w[] = { 3,1,2", Pages + " --widths w --first H")]
    public void GlyphsKeepTheirOwnWidths(string values, string options) =>
        Converts($"char t[] = {{\n{values}\n}};", options, "HIJ", HijOfTheirOwnWidths, "--spacing 1");

    [TestMethod]
    public void SpacingFollowsEachGlyph() => Converts(
        "char t[] = { 1,1,0,0, // a\n2,1,1,0 // b\n};", "--size 3x1 --layout pages --spacing 2", "ab", ["#.. ##.."], note: null);

    [TestMethod]
    public void ASpaceOfNoWidthGetsOne() => Converts(
        "char t[] = { 0,9,3,4,' ',2, 0,1, 0xB0 };", "--layout pages", " !", [". #", ". #", ". .", ". #"], "the space no width");

    [TestMethod]
    [DataRow("0xE000,0x8000,0xC000, 0x8000,0x8000,0xE000", "rows", "16 dots")]
    [DataRow("0xE0000000,0x80000000,0xC0000000, 0x80000000,0x80000000,0xE0000000", "rows", "32 dots")]
    [DataRow("0xE000,0xA000,0x8000, 0xE000,0x2000,0x2000", "columns-msb", "16 dots")]
    [DataRow("7,1,3, 1,1,7", "rows-lsb --bits 16", "")]
    public void AValueCanHoldMoreThanEightDots(string values, string layout, string note) => Converts(
        $"T t[] = {{ {values} }};", $"--size 3x3 --first a --layout {layout}", "ab", ["### #..", "#.. #..", "##. ###"], note);

    [TestMethod]
    public void TallGlyphsAreCutFromTheirSheet()
    {
        // Three glyphs of 3x16, two in each line of the sheet. Each has one dot in the top row, and one in the bottom row.
        const string Sheet = "1,0,0, 0,1,0,  0,0,128, 0,128,0,  0,0,1, 0,0,0,  128,0,0, 0,0,0";
        string[] expected = ["#.. .#. ..#", .. Enumerable.Repeat("... ... ...", 14), "..# .#. #.."];
        Converts($"char t[] = {{ 3,16,'a',3,0,6, {Sheet} }};", "--layout pages", "abc", expected, "sheet that is 6 dots wide");
        Converts($"char t[] = {{ {Sheet} }};", "--size 3x16 --layout pages --sheet 6 --first a --chars abc", "abc", expected);
    }

    [TestMethod]
    [DataRow("char t[] = \"\\37\\5\\1\" // F\n\"\\x1F\\21\\035\" // G\n\"\\37\\4\\37\"; // H\n", Pages + " --first F")]
    [DataRow("char *t[] = { \"\\37\\5\\1\", // F\n\"\\37\\21\\35\", // G\n\"\\37\\4\\37\" // H\n};", Pages)]
    [DataRow("char s[] = \"\\33[0m\"; char t[] = {\n" + Commented + "};", Pages)]
    public void BytesCanBeAString(string source, string options) => Converts(source, options, "FGH", Fgh, note: null);

    [TestMethod]
    public void TheZeroThatEndsAStringCanBeDots() => Converts(
        """char t[20] SECTION("t") = "ab\1\1\a\b\t\n\"\\A\0" "\377\0\0\0\0\0\0";""",
        "--layout pages",
        "ab",
        [
            "#.#...#. #.......",
            "#..##... #.......",
            "#....#.. #.......",
            ".###.#.. #.......",
            ".....#.. #.......",
            "....#... #.......",
            ".....##. #.......",
            "........ #.......",
        ],
        "The size, 8x8");

    [TestMethod]
    [DataRow("//0/ --> F", "//1/ --> Ж", "//2/ --> -", "FЖ-")]
    [DataRow("// Code for char  ", "// Code for char \"", "// Code for char 7", " \"7")]
    [DataRow("// Ascii = [ ]", "// Ascii = []]", "// Ascii = [a]", " ]a")]
    [DataRow("/* -- space -- */", "/* -- - -- */", "/** * **/", " -*")]
    [DataRow("// 8 [0xFF18]", "// 山 [0xC9BD]", "// F (0x46)", "８山F")]
    [DataRow("// sp", "// буква Я", "// 0x2C: ,", " Я,")]
    public void CommentsNameGlyphs(string first, string second, string third, string names) =>
        Converts($"char t[] = {{\n<F>, {first}\n<G>, {second}\n<H> {third}\n}};", Pages, names, Fgh);

    [TestMethod]
    public void ZimosSpaceIsNotAMinus()
    {
        static string Glyph(string name, string dots) => $"/*--  文字:  {name}  --*/\n/*--  宽x高=3x5   --*/\n{dots},\n";
        Converts($"char t[] = {{\n{Glyph(" ", "<F>")}{Glyph("-", "<G>")}{Glyph("　", "<H>")}}};", "--layout pages", " -　", Fgh);
    }

    [TestMethod]
    public void CodesAboveAsciiNeedTheirCharset()
    {
        const string Table = "char t[] = { <F>,<G>,<H> };";
        Run(Table, Pages + " --first 0xF7").Refused("--charset");
        Run("char t[] = { 3,5,0xF7,3, <F>,<G>,<H> };", Pages + " --chars ø").Refused("--charset");
        Converts(Table, Pages + " --first 0xF7 --charset CP437", "≈°∙", Fgh);
        Converts(Table, Pages + " --first Ю --charset KOI8-R", "ЮАБ", Fgh);
        Converts(Table, Pages + " --first U+00F7", "÷øù", Fgh);
        Converts(Table, Pages + " --first Ю", "ЮЯа", Fgh);
        Converts(Table, Pages + " --first 0xB0FD --charset GB2312", "褒剥薄", Fgh);
        Run(Table, Pages + " --first 0xB0FD --charset GBK").Refused("only in GB2312");
        Run(Table, Pages + " --first 0xB0A1").Refused("--charset GB2312");
    }

    [TestMethod]
    public void CommentsInAnUnknownEncodingAreDoubted()
    {
        byte[] cp1251 = Encoding.Latin1.GetBytes(Source("char t[] = {\n<F>, // \xC6\n<G>, // \xDF\n<H> // \xFE\n};"));
        Assert.Contains("--charset", Convert(cp1251, Pages, "Æ").Said);
        CollectionAssert.AreEqual(Fgh, Convert(cp1251, Pages + " --charset CP1251", "ЖЯю").Rows);
    }

    [TestMethod]
    [DataRow(15 * 94, "0xA1A1")]
    [DataRow(0, "0xB0A1")]
    public void ARawFileOfGb2312IsKnownByItsGap(int glyphsBeforeHanzi, string firstCode)
    {
        // The hanzi are rows 16 to 87. 啊 is the first, 座 is the 3,755th, and 亍 follows five empty places.
        byte[] f = [0x1F, 0x05, 0x01], g = [0x1F, 0x11, 0x1D], h = [0x1F, 0x04, 0x1F];
        byte[] file =
        [
            .. new byte[3 * glyphsBeforeHanzi], .. f, .. Enumerable.Repeat<byte>(1, 3 * 3753), .. g, .. new byte[3 * 5],
            .. h, .. Enumerable.Repeat<byte>(1, 3 * 3007),
        ];
        (string[] rows, string said, _) = Convert(file, Pages + " --chars 啊座亍", "啊座亍");
        CollectionAssert.AreEqual(Fgh, rows);
        Assert.Contains($"GB2312, from {firstCode}", said);
        Run(file, Pages + " --first 啊").Refused("--charset GB2312");
        Run(file, "").Refused("raw glyphs", "--size");
    }

    [TestMethod]
    public void ARawFileOf256GlyphsStartsAtZero()
    {
        byte[] file = [.. Enumerable.Range(0, 256).Select(code => (byte)(code == ' ' ? 0 : code))];
        string[] expected = [".#.....# #####..."];
        CollectionAssert.AreEqual(expected, Convert(file, "--size 8x1 --layout rows --charset CP437", "A°").Rows);
        Run([0x1F, 0x8B, 8, .. file[3..]], "--size 8x1 --layout rows").Refused("Unpack");
    }

    [TestMethod]
    public void WhereTwoReadingsFitTheOptionsForEachArePrinted()
    {
        const string Table = "char t[] = { 3,<H>, 1,0x1F,0,0, 2,0x10,0x1F,0 };";
        Run(Table, Pages + " --first H").Refused("2 ways", "--widths none   (4 glyphs)", "--widths before   (3 glyphs)");
        Converts(Table, Pages + " --first H --header 0 --widths before", "HIJ", HijOfTheirOwnWidths, note: null);
        Assert.Contains("4 characters", Run(Table, Pages + " --first H --header 0 --widths none").Succeeded().Out);
    }

    [TestMethod]
    [DataRow("char t[] = { 9,9, <F>,<G>,<H> };", Pages, "--header N before the glyphs (2 or 5 would fit)")]
    [DataRow("char t[] = { 0,3,5,9, <F>,<G>,<H> };", "--layout pages", "does not say its size")]
    [DataRow("char t[] = { <F>,<G>,<H> };\0", "--size 8x1 --layout rows --first A", "holds a zero byte")]
    [DataRow("char t[] = { 9,<F>, // F\n9,<G>, // G\n9,<H> // H\n};", Pages + " --first F", "do not stand 3 bytes apart")]
    [DataRow("char t[] = { <F>,<G>,<H> };", Pages + " --widths before", "do not make whole glyphs")]
    [DataRow("char t[] = { <F>,<G>,<H> };", Pages + " --widths w", "the name of an array")]
    [DataRow("char t[] = { <F>,<G>,<H> }; char w[] = { 1,2 };", Pages + " --widths w", "2 values, and there are 3 glyphs")]
    [DataRow("char t[] = { <F>,<G>,<H> };", Pages + " --header -1", "whole number")]
    [DataRow("char t[] = { 0x100,0x200,0x300 };", Pages, "Line 1: '0x100' is not a byte")]
    [DataRow("short t[] = { <F>,<G>, 1,1,0x100 };", Pages, "--bits 16")]
    [DataRow("short t[] = { <F>,<G>, 1,1,0x100 };", Pages + " --bits 8", "holds 0x100")]
    [DataRow("short t[] = { 0xF800,0xF800,0x07E0,0xFFFF };", "--size 2x2 --layout rows", "in colour")]
    [DataRow("char t[] = { 3,5,70,3, <F>,<G>,<H> };", "--layout rows", "It fits: pages")]
    [DataRow("char u8g2_font_a[9] U8G2_FONT_SECTION(\"a\") = \"\\1\\2\\3\";", Pages, "BDF file")]
    [DataRow("char t[] = \"\\1é\\3\";", Pages, "'é' is not a byte")]
    public void WhatCannotBeKnownIsRefused(string source, string options, string cause) => Run(source, options).Refused(cause);

    [TestMethod]
    [DataRow("--size 3x4 --layout pages", "in 3 of 3 glyphs, ink lies outside the 3x4 cell, and is cut off. --size 3x5 holds")]
    [DataRow("--size 2x3 --layout rows-lsb", "--size 5x3 holds it")]
    public void InkOutsideTheCellIsWarnedOf(string options, string warning) =>
        Assert.Contains(warning, Run($"char t[] = {{\n{Commented}}};", options).Succeeded().Error);

    [TestMethod]
    [DataRow("// 'steps', 16x2px\nf00f\n0ff0", "--invert")]
    [DataRow("f0, 0f, 0f, F0", "--size 16x2")]
    [DataRow("240 15 15 240", "--size 16x2")]
    public void APictureCanBeBareHex(string text, string options)
    {
        using var cog = new Cog();
        Cog.Run(["image", cog.Save("in", text), "--layout", "rows", "--out", cog["out.pbm"], .. options.Split(' ')]).Succeeded();
        string[] expected = ["1111000000001111", "0000111111110000"];
        CollectionAssert.AreEqual(expected, Cog.Rows(cog["out.pbm"]));
    }

    [TestMethod]
    [DataRow("char t[] = { 0,15,2,5,'H',3, 3,1,2, 0xF8,0x20,0xF8, 0xF8, 0x80,0xF8 };", "--layout pages")]
    [DataRow("char t[] = { 3,16,'a',2,0,6, 1,0,0,0,1,0, 0,0,128,0,128,0 };", "--layout pages")]
    [DataRow("char t[] = { 9,9, 3,<H>, // H\n1,0x1F,0,0, // I\n2,0x10,0x1F,0 // J\n};", Pages)]
    [DataRow("char t[] = \"\\37\\5\\1\" \"\\x1F\\21\\35\";", Pages + " --header 0 --first 0xB0FE --charset GB2312")]
    [DataRow("T t[] = { 0xE000,0x8000,0xC000, 0x8000,0x8000,0xE000 };", "--size 3x3 --layout rows --first a")]
    public void DamagedTablesAreReadOrRefused(string source, string options) =>
        FuzzTests.Fuzz(Encoding.UTF8.GetBytes(Source(source)), "out.bdf", ["font", "{}", .. options.Split(' ')]);

    // <F>, <G> and <H> stand for the columns of those letters, with bit 0 on top.
    private static string Source(string text) =>
        text.Replace("<F>", "0x1F,0x05,0x01").Replace("<G>", "0x1F,0x11,0x1D").Replace("<H>", "0x1F,0x04,0x1F");

    private static Outcome Run(string source, string options) => Run(Encoding.UTF8.GetBytes(Source(source)), options);

    private static Outcome Run(byte[] file, string options)
    {
        using var cog = new Cog();
        return Run(cog, file, options);
    }

    private static Outcome Run(Cog cog, byte[] file, string options) => Cog.Run(
        ["font", cog.Save("in", file), "--out", cog["out.bdf"], .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    /// <param name="note">A part of what cog must say. If it is empty, cog must say nothing.</param>
    private static void Converts(string source, string options, string characters, string[] expected, string? note = "")
    {
        (string[] rows, string said, int count) = Convert(Encoding.UTF8.GetBytes(Source(source)), options, characters);
        Assert.AreEqual(string.Join('\n', expected), string.Join('\n', rows));
        Assert.AreEqual(characters.Length, count);
        Assert.IsTrue(note == "" ? said == "" : said.Contains(note ?? "", StringComparison.Ordinal), said);
    }

    // Draws each character as wide as it advances, with a space between them.
    private static (string[] Rows, string Said, int Count) Convert(byte[] file, string options, string characters)
    {
        using var cog = new Cog();
        Outcome run = Run(cog, file, options).Succeeded();
        BdfFont font = BdfReader.Read(File.ReadAllText(cog["out.bdf"]), warning => Assert.Fail(warning));
        int height = font.Ascent + font.Descent;
        var cells = characters.Select(one => font.Glyphs[one]).Select(one => one.InCell(one.Advance, height, font.Ascent));
        string Row(int y) => string.Join(' ', cells.Select(cell =>
            string.Concat(Enumerable.Range(0, cell.Width).Select(x => cell[x, y] ? '#' : '.'))));
        return ([.. Enumerable.Range(0, height).Select(Row)], run.Error, font.Glyphs.Count);
    }
}
