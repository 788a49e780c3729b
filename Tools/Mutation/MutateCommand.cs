using System.CommandLine;
using System.Diagnostics;

namespace CogFirmware.Tools;

/// <summary>Mutation testing: plants small bugs, one at a time, and counts those that a test catches.</summary>
internal static class MutateCommand
{
    private const int LeastPercent = 90;

    public static Command Create()
    {
        string[] names = [.. Area.All.Select(area => area.Name).Distinct()];
        Argument<string[]> areas = new("areas") { Description = "Which to test.", DefaultValueFactory = _ => names };
        areas.AcceptOnlyFromAmong(names);
        Option<bool> survivors = new("--survivors") { Description = "Do not try again the mutants that the last run caught." };
        Option<bool> noBuild = new("--no-build") { Description = "The test projects are already built." };
        var command = new Command("mutate", "Plants bugs in the code, and lists those that no test catches.")
        {
            areas, survivors, noBuild,
        };
        command.SetAction(given =>
        {
            Area[] chosen = [.. Area.All.Where(area => given.GetRequiredValue(areas).Contains(area.Name))];
            bool isBuilt = given.GetValue(noBuild) || chosen.Select(area => area.Tests).Distinct().All(Build);
            return isBuilt ? chosen.GroupBy(area => area.Name).Max(area => Score(area, given.GetValue(survivors))) : 2;
        });
        return command;
    }

    private static bool Build(TestProject project)
    {
        using Process build = Process.Start("dotnet", ["build", Checkout.PathOf(project.File), "--verbosity", "quiet"]);
        build.WaitForExit();
        return build.ExitCode == 0;
    }

    /// <returns>The exit code.</returns>
    private static int Score(IGrouping<string, Area> area, bool onlySurvivors)
    {
        string list = Checkout.PathOf($"artifacts/mutants/{area.Key}-caught.txt");
        HashSet<string> caughtBefore = onlySurvivors && File.Exists(list) ? [.. File.ReadLines(list)] : [];
        try
        {
            (string Mutant, bool IsCaught)[] all = [.. area.SelectMany(part => Try(part, caughtBefore))];
            string[] caught = [.. all.Where(tried => tried.IsCaught).Select(tried => tried.Mutant)];
            Directory.CreateDirectory(Path.GetDirectoryName(list)!);
            File.WriteAllLines(list, caught);
            int percent = 100 * caught.Length / all.Length;
            Console.WriteLine($"{area.Key}: {caught.Length} of {all.Length} mutants caught, {percent}%");
            return percent >= LeastPercent ? 0 : 1;
        }
        catch (Exception problem) when (problem is InvalidDataException or IOException)
        {
            Console.Error.WriteLine($"{area.Key}: {problem.Message}");
            return 2;
        }
    }

    private static IEnumerable<(string Mutant, bool IsCaught)> Try(Area area, HashSet<string> caughtBefore)
    {
        var assembly = MutatedAssembly.Of(area);
        var tests = new MutantTests(area, assembly.Image);
        foreach ((int number, string mutant) in assembly.Mutants)
        {
            bool isCaught = caughtBefore.Contains(mutant) || tests.Catch(number);
            if (!isCaught)
            {
                Console.WriteLine($"survived  {mutant}");
            }

            yield return (mutant, isCaught);
        }
    }
}
