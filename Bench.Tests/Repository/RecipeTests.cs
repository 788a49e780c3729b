using System.Reflection;
using System.Text.RegularExpressions;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>Finds what was left out when a recipe of docs/architecture.md was followed, and says what to do.</summary>
[TestClass]
public class RecipeTests
{
    internal static IEnumerable<Controller> Controllers => typeof(Controller)
        .GetProperties(BindingFlags.Public | BindingFlags.Static)
        .Select(property => property.GetValue(null))
        .OfType<Controller>();

    [TestMethod]
    public void EveryModuleIsInBothTables()
    {
        string[] listed = [.. Panel.All().Select(panel => panel.Name)];
        foreach (PropertyInfo property in typeof(Panel).GetProperties(BindingFlags.Public | BindingFlags.Static))
        {
            Assert.Contains(((Panel)property.GetValue(null)).Name, listed, $"Add {property.Name} to Panel.All.");
        }

        string unmodelled = string.Join(", ", listed.Except(ModuleSpec.All().Select(spec => spec.Name)));
        Assert.AreEqual("", unmodelled, "Add how the glass is bonded to ModuleSpec.All, from the module's manual.");
    }

    [TestMethod]
    public void EveryModuleIsInTheManualAndTheDriversTests() => AssertNamed(
        Panel.All().Select(panel => panel.Name),
        ("docs/modules.md", "the table of profiles"),
        ("docs/wiring.md", "the tables of power and of each bus that it has"),
        ("README.md", "the list of modules"),
        ("Firmware.Tests/Support/Modules.cs", "the constants and All"));

    [TestMethod]
    public void EveryControllerCanBeChosenAndSimulated()
    {
        foreach (Controller chip in Controllers)
        {
            string advice = $"Add the {chip.Name} to PanelSettings.Controllers. If ChipName.cs lists it, take it out there.";
            AssertKnown(() => Assert.IsNull(ChipName.Read(chip.Name, isOnI2c: false).Assumption, advice), advice);
            AssertKnown(() => Chip.Named(chip.Name), $"Add a model of the {chip.Name} to Chip.Named.");
        }
    }

    [TestMethod]
    public void EveryControllerIsInTheManualAndThePackages() => AssertNamed(
        Controllers.Select(chip => chip.Name),
        ("docs/modules.md", "the table of straps"),
        ("docs/files.md", "the values of the key 'controller'"),
        ("docs/driver.md", "the first sentence"),
        ("docs/glossary.md", "the entry 'Controller'"),
        ("README.md", "the first sentence"),
        ("Bench/Bench.csproj", "the description"),
        ("Firmware/Display/CogFirmware.Display.nuspec", "the description"));

    [TestMethod]
    public void EveryBoardIsInTheManualAndTheCheckOfImages() => AssertNamed(
        FlashBoard.All.Keys,
        ("docs/wiring.md", "each table under 'The boards' that applies to it"),
        ("docs/flashing.md", "the values of --board"),
        (".ci/check-install", "the boards whose images are built"));

    [TestMethod]
    public void EveryStepHasItsRowInTheManual()
    {
        const string Page = "docs/lot-validation.md";
        IEnumerable<string> table = File.ReadLines(Checkout.PathOf(Page))
            .SkipWhile(line => line != "| Step | What it shows |")
            .TakeWhile(line => line.StartsWith('|'));

        // The page writes a pair of steps as "`rows-a`, `-b`".
        string names = Regex.Replace(string.Concat(table.Select(row => row.Split('|')[1])), @"`(\w+)-a`, `-b`", "`$1-a` `$1-b`");
        foreach (Step step in Steps.All())
        {
            Assert.Contains($"`{step.Name}`", names, $"Add a row for {step.Name} to the table of steps in {Page}.");
        }
    }

    private static void AssertKnown(Action find, string advice)
    {
        try
        {
            find();
        }
        catch (ArgumentException)
        {
            Assert.Fail(advice);
        }
    }

    private static void AssertNamed(IEnumerable<string> names, params (string File, string Where)[] places)
    {
        string[] toDo =
        [
            .. from place in places
               let text = File.ReadAllText(Checkout.PathOf(place.File))
               from name in names
               where !Regex.IsMatch(text, $@"(?<![\w-]){Regex.Escape(name)}(?![\w-])")
               select $"In {place.File}, add {name} to {place.Where}.",
        ];
        Assert.IsEmpty(toDo, string.Join('\n', toDo));
    }
}
