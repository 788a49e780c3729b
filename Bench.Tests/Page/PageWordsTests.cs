using System.Text.Json;
using System.Text.RegularExpressions;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class PageWordsTests
{
    private static readonly Dictionary<string, string[]> Words = JsonSerializer.Deserialize<Dictionary<string, string[]>>(
        File.ReadAllText(Checkout.PathOf("Bench/Lots/Page/Web/words.json")));

    [TestMethod]
    public void EveryTextIsInBothLanguagesWithTheSameGaps()
    {
        static string Gaps(string text) => string.Concat(Regex.Matches(text, @"\{\d\}").Select(gap => gap.Value).Order());
        foreach ((string key, string[] texts) in Words.Where(word => word.Key is not ("other-language" or "plan.aql")))
        {
            Assert.HasCount(2, texts, key);
            Assert.IsTrue(texts[0].Any(char.IsAsciiLetter) && !HasHanzi(texts[0]) && HasHanzi(texts[1]), key);
            Assert.AreEqual(Gaps(texts[0]), Gaps(texts[1]), key);
        }
    }

    [TestMethod]
    [DataRow("*.js", @"\bt\('([^']+)'", "")]
    [DataRow("*.js", @"code: '([^']+)'", "problem.")]
    [DataRow("*.cs", @"(?:Coded|Refusal\.Of|new ProblemCode)\(""([^""]+)""", "problem.")]
    public void EveryKeyInTheSourceHasItsText(string files, string use, string prefix)
    {
        string[] keys =
        [
            .. Directory.GetFiles(Checkout.PathOf("Bench/Lots"), files, SearchOption.AllDirectories)
                .SelectMany(file => Regex.Matches(File.ReadAllText(file), use))
                .Select(found => prefix + found.Groups[1].Value),
        ];
        Assert.IsNotEmpty(keys);
        Assert.AreEqual("", string.Join(' ', keys.Except(Words.Keys)), "Add these to Bench/Lots/Page/Web/words.json.");
    }

    [TestMethod]
    public void EveryStepSaysInChineseWhatToLookFor()
    {
        foreach (Step step in Steps.All())
        {
            Assert.IsTrue(HasHanzi(ChineseWords.Caption(step)), $"Add {step.Name} to ChineseWords.Caption.");
        }
    }

    private static bool HasHanzi(string text) => Regex.IsMatch(text, @"\p{IsCJKUnifiedIdeographs}");
}
