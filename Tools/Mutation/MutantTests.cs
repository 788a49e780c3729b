using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;

namespace CogFirmware.Tools;

/// <summary>Runs an area's tests in this process, on its mutated assembly.</summary>
internal sealed class MutantTests : AssemblyLoadContext
{
    // A mutant may make a test do more work. So much more is taken for a loop that does not end.
    private const int WorkFactor = 20;
    private const int SpareWork = 1_000_000;

    private readonly TestProject _project;
    private readonly Test[] _tests;

    /// <summary>Runs each test once with no mutant, to see that it passes and which mutants it comes to.</summary>
    public MutantTests(Area area, byte[] mutatedImage)
    {
        _project = area.Tests;
        LoadFromStream(new MemoryStream(mutatedImage));
        Type[] types = LoadFromAssemblyPath(_project.PathOf(_project.Assembly)).GetExportedTypes();
        IEnumerable<Test> tests =
            from name in area.TestClasses
            let type = types.SingleOrDefault(type => type.Name == name)
                ?? throw new InvalidDataException($"{_project.File} has no {name}. Correct Tools/Mutation/Area.cs.")
            from method in type.GetMethods()
            where AttributesOf(method, "TestMethodAttribute").Any()
            from row in AttributesOf(method, "DataRowAttribute").Select(DataOf).DefaultIfEmpty([])
            select Measure(method, row);
        _tests = [.. tests.OrderBy(test => test.Time)];
    }

    public bool Catch(int mutant) => _tests.Where(test => test.Reached.Contains(mutant)).Any(test =>
    {
        MutantSwitch.BeginTest(mutant, (WorkFactor * test.Work) + SpareWork);
        return Run(test.Method, test.Row) is not null || MutantSwitch.RanAway;
    });

    // The switch must be the one of this program, and not the copy in the tests' folder.
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string path = _project.PathOf(assemblyName.Name!);
        bool isSwitch = assemblyName.Name == typeof(MutantSwitch).Assembly.GetName().Name;
        return !isSwitch && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    private static IEnumerable<Attribute> AttributesOf(MethodInfo method, string name) =>
        method.GetCustomAttributes().Where(attribute => attribute.GetType().Name == name);

    private static object?[] DataOf(Attribute row) => (object?[])row.GetType().GetProperty("Data")!.GetValue(row)!;

    private static Test Measure(MethodInfo method, object?[] row)
    {
        MutantSwitch.BeginTest(MutantSwitch.None, long.MaxValue);
        long start = Stopwatch.GetTimestamp();
        return Run(method, row) is { } failure
            ? throw new InvalidDataException($"{method.Name}({string.Join(", ", row)}) fails with no mutant: {failure.Message}")
            : new Test(method, row, MutantSwitch.Reached, MutantSwitch.Questions, Stopwatch.GetElapsedTime(start));
    }

    private static Exception? Run(MethodInfo method, object?[] row)
    {
        try
        {
            method.Invoke(Activator.CreateInstance(method.DeclaringType!), row);
            return null;
        }
        catch (TargetInvocationException thrown)
        {
            return thrown.InnerException;
        }
    }

    private sealed record Test(MethodInfo Method, object?[] Row, HashSet<int> Reached, long Work, TimeSpan Time);
}
