using System.Text.RegularExpressions;
using Mono.Cecil;

namespace CogFirmware.Bench.Tests;

/// <summary>Mutation testing is not part of CI, so these check that it can still compile and load what it tests.</summary>
[TestClass]
public class MutationToolTests
{
    [TestMethod]
    public void EveryReferenceOfAMutatedAssemblyIsFound()
    {
        foreach (string assembly in Area.All.Select(area => area.Assembly).Distinct())
        {
            string built = Path.Combine(AppContext.BaseDirectory, assembly + ".dll");
            using var module = ModuleDefinition.ReadModule(built);
            IEnumerable<string> found = MutatedAssembly.ReferencesOf(built).Select(Path.GetFileNameWithoutExtension);
            Assert.AreEqual("", string.Join(", ", module.AssemblyReferences.Select(used => used.Name).Except(found)), assembly);
        }
    }

    [TestMethod]
    public void TheToolsRunOnEveryFrameworkThatCogNeeds()
    {
        string[] needed = FrameworksOf("cog");
        Assert.IsNotEmpty(needed);
        string missing = string.Join(", ", needed.Except(FrameworksOf("Tools")));
        Assert.AreEqual("", missing, "Add a FrameworkReference for each of these to Tools/Tools.csproj.");
    }

    private static string[] FrameworksOf(string program)
    {
        string settings = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, program + ".runtimeconfig.json"));
        return [.. Regex.Matches(settings, @"Microsoft\.\w+\.App").Select(name => name.Value)];
    }
}
