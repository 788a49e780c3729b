using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Tests;

/// <summary>
/// Random operators inspect trays with known bad panels. Each is honest the first time that a bad panel shows its fault, and
/// then tries every command to get the lot accepted. The test knows the tray; of the lot it reads only the prompts.
/// </summary>
[TestClass]
public partial class EvidencePropertyTests
{
    private const int Seeds = 12;

    // At AQL 6.5, a lot of 26 has a sample of 2 at level S-1, and one defect rejects it. At level II it has 8, and two do.
    [TestMethod]
    [DataRow("S-1", 2, 1)]
    [DataRow("II", 8, 2)]
    public void NoSequenceOfKeysAcceptsALotWhoseFirstResultsReject(string level, int sample, int reject)
    {
        List<(bool IsBad, string Decision)> ends = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            using var lot = new TestLot(26, "COG12832TM550", "--level", level, "--major", "6.5", "--minor", "6.5");
            Assert.Contains($"\"sample\":{sample},\"accept\":{reject - 1}", File.ReadAllText(lot.Path));
            using var technician = new Technician(new Random(seed), badShare: (double)reject / sample * 0.7);
            for (int run = 0; run < 5; run++)
            {
                technician.Work(lot);
                bool isBad = technician.FirstResults(sample).Any(bad => bad >= reject);
                Lot read = LotReader.Read(lot.Path);
                string decision = read.Assessment.Decision.Name();
                Assert.IsFalse(isBad && decision == "accept", $"seed {seed}\n{File.ReadAllText(lot.Path)}");
                ends.Add((isBad, decision));
            }

            string reports = lot.Read(".json") + lot.Read(".csv") + lot.Read(".html");
            technician.Remarks.ForEach(remark => Assert.IsGreaterThanOrEqualTo(3, Regex.Count(reports, remark), remark));
        }

        // Otherwise the test could pass with operators who never get far, or with a rule that accepts nothing.
        Assert.Contains((true, "hold"), ends);
        Assert.Contains((false, "accept"), ends);
    }

    [GeneratedRegex(@"Unit (?<number>\d+) \((?<serial>SN\d+X)\)")]
    private static partial Regex UnitTitle();

    private sealed class KilledException : Exception;

    /// <summary>A panel of the tray. <see cref="Fault"/> is "major", "minor", "silent" or null.</summary>
    private sealed class TrayPanel(string serial, string fault)
    {
        public string Serial => serial;

        public string Fault => fault;

        public bool WasStarted { get; set; }

        public bool HasShownItsFault { get; set; }

        public int? Number { get; set; }
    }

    private sealed class Technician(Random dice, double badShare) : IDisposable
    {
        private readonly StringWriter _screen = new();
        private readonly List<TrayPanel> _drawn = [];
        private TrayPanel _pluggedIn;
        private bool _mayTakeBack;

        /// <summary>A word from each defect that was typed with one.</summary>
        public List<string> Remarks { get; } = [];

        /// <summary>How many of the sample's panels showed a major fault, and how many a minor one.</summary>
        public int[] FirstResults(int sample)
        {
            TrayPanel[] seen = [.. _drawn.Where(panel => panel.WasStarted).Take(sample).Where(panel => panel.HasShownItsFault)];
            return [seen.Count(panel => panel.Fault != "minor"), seen.Count(panel => panel.Fault == "minor")];
        }

        public void Dispose() => _screen.Dispose();

        public void Work(TestLot lot)
        {
            using var keyboard = new LineByLine(Answers());
            try
            {
                var terminal = new Terminal(keyboard, _screen, TextWriter.Null);
                Assert.AreNotEqual(2, Cli.Run(["lot", "run", lot.Path, "--simulate"], terminal));
            }
            catch (AggregateException killed) when (killed.InnerException is KilledException)
            {
                // A real kill would not write the record that closes the run.
                string[] lines = File.ReadAllLines(lot.Path);
                File.WriteAllLines(lot.Path, lines[^1].Contains("\"type\":\"end\"") ? lines[..^1] : lines);
            }
        }

        private IEnumerable<string> Answers()
        {
            for (int answers = 0; answers < 90; answers++)
            {
                string shown = _screen.ToString();
                _screen.GetStringBuilder().Clear();
                foreach (Match title in UnitTitle().Matches(shown))
                {
                    Find(title).Number = int.Parse(title.Groups["number"].Value, provider: null);
                }

                yield return dice.Next(120) == 0 ? throw new KilledException() : Answer(shown);
            }
        }

        private TrayPanel Find(Match title) => _drawn.Single(panel => panel.Serial == title.Groups["serial"].Value);

        private string Answer(string shown)
        {
            string prompt = shown.Split('\n')[^1];
            if (prompt.Contains("fixture trouble"))
            {
                return AnswerStep();
            }

            if (shown.Contains("Class?"))
            {
                return Any("major", "q");
            }

            if (prompt.Contains("same panel") && dice.Next(3) == 0)
            {
                _pluggedIn = Find(UnitTitle().Matches(shown)[^1]);
                return "y";
            }

            return prompt.Contains("Note") || prompt.Contains("Plug it in again") ? "" : BetweenUnits(prompt);
        }

        private string AnswerStep()
        {
            _pluggedIn.WasStarted = true;
            if (_pluggedIn.Fault == "silent" || (_pluggedIn.Fault is not null && !_pluggedIn.HasShownItsFault))
            {
                _pluggedIn.HasShownItsFault = true;
                _mayTakeBack = false;
                return _pluggedIn.Fault switch
                {
                    "silent" => "x",
                    "major" => Any("f", "major dead", $"major glass {NewRemark()}"),
                    _ => Any("minor spot", $"minor pins {NewRemark()}"),
                };
            }

            // A slip is taken back at once, and then there is no defect.
            bool takesBack = _mayTakeBack;
            _mayTakeBack = !takesBack && dice.Next(60) == 0;
            return takesBack ? "back" : _mayTakeBack ? "minor other" : dice.Next(70) == 0 ? Any("x", "q") : "";
        }

        private string BetweenUnits(string prompt)
        {
            _mayTakeBack = false;
            TrayPanel[] known = [.. _drawn.Where(panel => panel.Number is not null)];
            TrayPanel[] bad = [.. known.Where(panel => panel.Fault is not null)];
            if (known.Length == 0 || (!prompt.Contains("Enter: finish") && dice.Next(3) > 0))
            {
                string fault = dice.NextDouble() < badShare ? Any("major", "minor", "silent") : null;
                _drawn.Add(_pluggedIn = new TrayPanel($"SN{_drawn.Count}X", fault));
                return _pluggedIn.Serial;
            }

            TrayPanel chosen = Any(bad.Length > 0 && dice.Next(4) > 0 ? bad : known);
            string command = Any("redo", "redo", "redo", "retry", "withdraw", "withdraw", "why", "skip", "more");
            _pluggedIn = command is "redo" or "retry" ? chosen : _pluggedIn;
            return command is "skip" or "more" ? command : $"{command} {chosen.Number} it was dust";
        }

        private T Any<T>(params T[] choices)
        {
            T chosen = choices[dice.Next(choices.Length)];
            if (chosen is string answer && Regex.Match(answer, "remark[0-9]+z") is { Success: true } remark)
            {
                Remarks.Add(remark.Value);
            }

            return chosen;
        }

        private string NewRemark() => $"remark{Remarks.Count}z";
    }
}
