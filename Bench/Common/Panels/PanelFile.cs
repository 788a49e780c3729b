using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CogFirmware.Display;
using CogFirmware.Shared;

namespace CogFirmware.Bench;

/// <summary>A module as JSON: a known module to start from, and the values that differ. See docs/files.md.</summary>
public static class PanelFile
{
    private const int Version = 1;
    private const int LongestName = 100;
    private const int RowsWithoutIcons = 64;

    // Another controller keeps the V0 of the base only within this many volts.
    private const double SameVolts = 0.1;

    private static readonly string[] Keys = ["version", "name", "base", .. PanelSettings.Keys(" ").Split(' ')];
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    public static ModuleChoice Read(string path)
    {
        string text = InputFile.ReadText(path, "a panel file", 64 * 1024, everyCharacterMatters: true);
        return JsonFile.Read(path, text, json => Read(json, Path.GetFileNameWithoutExtension(path)));
    }

    /// <exception cref="ArgumentException">A key or a value is wrong; the message names it.</exception>
    public static ModuleChoice Read(JsonElement json, string defaultName)
    {
        Dictionary<string, string> values = Values(json);
        if (values.Remove("version", out string? version) && version != $"{Version}")
        {
            throw new ArgumentException($"The version is {version}, and this cog reads version {Version}.");
        }

        string name = values.Remove("name", out string? given) && given != "" ? given : defaultName;
        if (name.Length > LongestName || name.Any(char.IsControl))
        {
            throw new ArgumentException($"The name must be one line of at most {LongestName} characters.");
        }

        if (!values.Remove("base", out string? basis))
        {
            throw new ArgumentException(
                "\"base\" must name the module to start from, as in { \"base\": \"COG12864C378\", \"offset\": 4 }.");
        }

        ChipName? chip = null;
        if (values.TryGetValue("controller", out string? chipName))
        {
            chip = ChipName.Read(chipName, isOnI2c: values.ContainsKey("address"));
            values["controller"] = chip.Controller.Name;
        }

        Panel known = PanelSettings.Find(basis);
        var settings = new PanelSettings(known);
        foreach ((string key, string value) in values)
        {
            settings.Set(key, value.ToLowerInvariant());
        }

        Panel panel = settings.ToPanel();
        return new ModuleChoice(name, panel, settings.Address)
        {
            SimulatedChip = chip?.SimulatedChip,
            Warnings = [.. new[] { chip?.Warning, WarningOfKeptVolts(known, panel) }.OfType<string>()],
        };
    }

    /// <summary>Every value, so that it means the same if the module that it starts from is corrected one day.</summary>
    public static JsonElement Write(ModuleChoice module)
    {
        var json = new JsonObject { ["name"] = module.Name, ["base"] = module.Panel.Name };
        foreach (string[] setting in module.Settings.Split(' ').Select(setting => setting.Split('=')))
        {
            json[setting[0]] = setting[1] switch
            {
                "yes" => true,
                "no" => false,
                string digits when int.TryParse(digits, out int number) => number,
                string word => (JsonNode)word,
            };
        }

        return JsonSerializer.SerializeToElement(json);
    }

    /// <summary>A file to keep and edit. It leaves out what follows from its name and from the other values.</summary>
    public static byte[] ToFile(ModuleChoice module)
    {
        JsonObject json = JsonObject.Create(Write(module))!;
        json.Remove("name");
        Panel panel = module.Panel;
        if (panel.RotatedColumnOffset == panel.Controller.Columns - panel.Width - panel.ColumnOffset)
        {
            json.Remove("rotated-offset");
        }

        return Encoding.UTF8.GetBytes(json.ToJsonString(Indented) + "\n");
    }

    // The more rows are scanned, the higher the V0 that the glass needs. The simulator cannot show this mistake,
    // because it takes a panel file's V0 to be right.
    private static string? WarningOfKeptVolts(Panel basis, Panel panel)
    {
        static double Volts(Panel module) => module.Controller.Volts(module.Ratio, module.Volume);

        int moreRows = Math.Min(panel.Height, RowsWithoutIcons) - basis.Height;
        if (moreRows == 0 || Math.Abs(Volts(panel) - Volts(basis)) >= SameVolts)
        {
            return null;
        }

        return $"the height is {panel.Height}, but V0 is still the {Volts(basis):0.00} V that suits the {basis.Height} rows "
            + $"of {basis.Name}. A real glass may be {(moreRows > 0 ? "pale or blank" : "too dark")}. "
            + "Set \"ratio\" and \"volume\": 32 rows usually need 6 to 7 V, and 64 rows 8 to 9.5 V.";
    }

    private static Dictionary<string, string> Values(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            throw new ArgumentException("A panel is one JSON object, as in { \"base\": \"COG12864C378\", \"offset\": 4 }.");
        }

        // start-line, start_line and startLine are one key.
        static string Bare(string key) => string.Concat(key.Where(c => c is not ('-' or '_' or ' '))).ToLowerInvariant();
        var values = new Dictionary<string, string>();
        foreach (JsonProperty property in json.EnumerateObject())
        {
            string key = Keys.FirstOrDefault(known => Bare(known) == Bare(property.Name))
                ?? throw new ArgumentException(
                    $"Unknown key {InputException.Quote(property.Name)}. The keys are: {string.Join(", ", Keys)}.");
            if (property.Value.ValueKind is JsonValueKind.Object or JsonValueKind.Array or JsonValueKind.Null)
            {
                throw new ArgumentException($"{key} takes one value, not {InputException.Quote(property.Value.GetRawText())}.");
            }

            if (!values.TryAdd(key, property.Value.ToString().Trim()))
            {
                throw new ArgumentException($"{key} is given twice.");
            }
        }

        return values;
    }
}
