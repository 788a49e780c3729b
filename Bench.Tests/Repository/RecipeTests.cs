using System.Reflection;
using CogFirmware.Display;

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
    public void EveryControllerCanBeChosenAndSimulated()
    {
        foreach (Controller chip in Controllers)
        {
            string advice = $"Add the {chip.Name} to PanelSettings.Controllers. If ChipName.cs lists it, take it out there.";
            AssertKnown(() => Assert.IsNull(ChipName.Read(chip.Name, isOnI2c: false).Assumption, advice), advice);
            AssertKnown(() => Chip.Named(chip.Name), $"Add a model of the {chip.Name} to Chip.Named.");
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
}
