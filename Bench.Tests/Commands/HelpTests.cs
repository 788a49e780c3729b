using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class HelpTests
{
    private static RootCommand Root => Cli.Commands(new Terminal(TextReader.Null, TextWriter.Null, TextWriter.Null));

    [TestMethod]
    public void EveryCommandHasHelpWithAnExampleThatParses()
    {
        static IEnumerable<string[]> Paths(Command command) =>
            from child in command.Subcommands
            from rest in Paths(child).Prepend([])
            select (string[])[child.Name, .. rest];
        foreach (string[] path in Paths(Root))
        {
            string example = Cog.Run([.. path, "--help"]).Succeeded().Out.Split("Example:")[1].Trim();
            Assert.StartsWith($"cog {string.Join(' ', path)}", example);
            Parses(example);
        }
    }

    [TestMethod]
    public void EveryCommandInTheDocsParses()
    {
        string[] commands =
        [
            .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Append(Checkout.PathOf("README.md"))
                .SelectMany(page => Regex.Matches(File.ReadAllText(page), @"(?m)^cog [^#\n]+")).Select(match => match.Value),
        ];
        Assert.IsGreaterThan(10, commands.Length);
        Array.ForEach(commands, Parses);
    }

    [TestMethod]
    public void TheToolAndTheFirmwareHaveOneVersion()
    {
        Type[] ofEachProduct = [typeof(Cli), typeof(Display.Panel), typeof(Station.Board), typeof(SimulatedPanel)];
        Assert.IsTrue(ofEachProduct.All(type => type.Assembly.GetName().Version.ToString(3) == CogVersion.Text));
    }

    private static void Parses(string command) =>
        Assert.AreEqual("", string.Concat(Root.Parse([.. CommandLineParser.SplitCommandLine(command).Skip(1)]).Errors), command);
}
