using System.Globalization;
using System.Reflection;
using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Bench.Flash;

/// <summary>Writes a board's Choice.cs, as a user of Visual Studio would edit it.</summary>
internal static class ChoiceSource
{
    public static string Write(FlashBoard board, string moduleName, Setup setup) => $$"""
        using CogFirmware.Display;

        namespace CogFirmware.Boards.{{board.Project}};

        // For {{CSharpText.Comment(moduleName)}}
        internal static class Choice
        {
            public static Setup Setup => new(KnownBoards.{{board.Entry}}, {{PanelExpression(setup.Panel)}}, BusKind.{{setup.Bus}})
            {
        {{string.Concat(Changes(setup).Select(change => $"        {change},\n"))}}    };
        }

        """;

    private static IEnumerable<string> Changes(Setup setup)
    {
        var usual = new Setup(setup.Board, setup.Panel, setup.Bus);
        string[] pins =
        [
            .. Enum.GetValues<Signal>()
                .Where(signal => setup.Pins[signal] != usual.Pins[signal])
                .Select(signal => $"[Signal.{signal}] = {setup.Pins[signal]}"),
        ];
        if (pins.Length > 0)
        {
            yield return $"Pins = {{ {string.Join(", ", pins)} }}";
        }

        if (setup.I2cAddress != usual.I2cAddress)
        {
            yield return $"I2cAddress = 0x{setup.I2cAddress:X2}";
        }

        if (setup.SpiClockHz != usual.SpiClockHz)
        {
            yield return $"SpiClockHz = {setup.SpiClockHz}";
        }
    }

    // A panel file keeps the name of the module that it starts from, because the name chooses the vendor's screens.
    private static string PanelExpression(Panel panel)
    {
        PropertyInfo module = StaticProperties(typeof(Panel)).Single(entry => ((Panel)entry.GetValue(null)!).Name == panel.Name);
        var basis = (Panel)module.GetValue(null)!;
        PropertyInfo[] values =
            [.. typeof(Panel).GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(value => value.CanWrite)];
        string[] Settings(Panel source) => [.. values.Select(value => $"{value.Name} = {Literal(value.GetValue(source)!)}")];

        // Every value is written, since one that is left out may follow from the others.
        return Settings(panel).SequenceEqual(Settings(basis))
            ? $"Panel.{module.Name}"
            : $"new Panel(Panel.{module.Name}) {{ {string.Join(", ", Settings(panel))} }}";
    }

    private static string Literal(object value) => value switch
    {
        string text => CSharpText.Literal(text),
        bool flag => flag ? "true" : "false",
        Enum choice => $"({choice.GetType().Name}){choice:D}",
        Controller chip => "Controller." + StaticProperties(typeof(Controller))
            .Single(entry => ((Controller)entry.GetValue(null)!).Name == chip.Name).Name,
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    private static IEnumerable<PropertyInfo> StaticProperties(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Static).Where(entry => entry.PropertyType == type);
}
