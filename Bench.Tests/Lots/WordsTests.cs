using System.Text.Json;
using System.Text.RegularExpressions;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class WordsTests
{
    private const string AddThese = "Add these to Bench/Reports/words.json.";

    private static readonly Dictionary<string, string[]> Table =
        JsonSerializer.Deserialize<Dictionary<string, string[]>>(Words.Json());

    // These are punctuation or names, or their Chinese leaves out a value on purpose.
    private static readonly Regex Unlike = new(
        @"^(mark\.|caption\.|report\.defect|hold\.terminal\.verdicts|doubt\.too-many\.beyond|(other-)?language$|plan\.aql$)");

    [TestMethod]
    public void EveryTextIsInBothLanguagesWithTheSameGaps()
    {
        static string Gaps(string text) => string.Concat(Regex.Matches(text, @"\{\d\}|\|").Select(gap => gap.Value).Order());
        foreach ((string key, string[] texts) in Table.Where(word => !Unlike.IsMatch(word.Key)))
        {
            Assert.HasCount(2, texts, key);
            Assert.IsTrue(texts[0].Any(char.IsAsciiLetter) && !HasHanzi(texts[0]) && HasHanzi(texts[1]), key);
            Assert.AreEqual(Gaps(texts[0]), Gaps(texts[1]), key);
        }
    }

    [TestMethod]
    [DataRow("*.js", @"\bt\('([^']+)'", "")]
    [DataRow("*.js", @"code: '([^']+)'", "problem.")]
    [DataRow("*.cs", @"(?:new Refusal|new ProblemCode|new CodedException|Around)\(\s*""([^""]+)""", "problem.")]
    [DataRow("*.cs", @"(?:(?:this|words|say|English)\[|\.List\()""([^""]+[^.""])""", "")]
    public void EveryKeyInTheSourceHasItsText(string files, string use, string prefix)
    {
        string[] keys =
        [
            .. from project in new[] { "Lots", "Runs", "Reports", "LotTerminal", "Page" }
               from file in Directory.GetFiles(Checkout.PathOf("Bench/" + project), files, SearchOption.AllDirectories)
               from found in Regex.Matches(File.ReadAllText(file), use)
               select prefix + found.Groups[1].Value,
        ];
        Assert.IsNotEmpty(keys);
        Assert.AreEqual("", string.Join(' ', keys.Except(Table.Keys)), AddThese);
    }

    [TestMethod]
    public void EveryValueThatIsSaidHasItsText()
    {
        string[] keys =
        [
            .. Steps.All().SelectMany(step => new[] { "step-name." + step.Name, "caption." + step.Name }),
            .. Enum.GetValues<DefectKind>().Select(kind => "kind." + kind.Name()),
            .. Enum.GetValues<CauseCode>().Except([CauseCode.Other]).Select(code => "cause." + Cause.NameOf(code)),
            .. Enum.GetValues<Decision>().Select(decision => "report.decision." + decision.Name()),
            .. Enum.GetValues<LinkCheck>().Select(link => "report.link." + link.Name()),
            .. Enum.GetValues<RomCheck>().Select(rom => "report.rom." + rom.Name()),
        ];
        Assert.AreEqual("", string.Join(' ', keys.Except(Table.Keys)), AddThese);
    }

    [TestMethod]
    public void AHoldsAdviceSuitsTheFaceThatShowsIt()
    {
        using var file = new TestLot(2);
        file.TypeWithSilent($"A\nwithdraw 1 the cable was loose\nB\n{TestLot.AllGood}q\n", 1);
        Lot lot = LotReader.Read(file.Path);
        Assert.Contains("retry N", Words.English.Advice(lot));
        Assert.DoesNotContain("retry", (Words.English with { IsForPage = true }).Advice(lot));
    }

    private static bool HasHanzi(string text) => Regex.IsMatch(text, @"\p{IsCJKUnifiedIdeographs}");
}
