using System.Text.Json;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Applications;

/// <summary>An application's application.json. See docs/applications.md.</summary>
/// <param name="Panel">A module's name, or the path of a panel file from the application's folder.</param>
/// <param name="Bus">As --bus takes it.</param>
/// <param name="Packages">The version of each further nanoFramework package, by its id.</param>
public sealed partial record ApplicationSettings(string Panel, string Bus, IReadOnlyDictionary<string, string> Packages)
{
    public const string FileName = "application.json";
    private const int LargestBytes = 64 * 1024;

    /// <summary>A missing file or key means what a missing option does.</summary>
    public static ApplicationSettings Read(string path)
    {
        string text = File.Exists(path)
            ? InputFile.ReadText(path, "an application's settings", LargestBytes, everyCharacterMatters: true)
            : "{}";
        return JsonFile.Read(path, text, Read);
    }

    private static ApplicationSettings Read(JsonElement json)
    {
        var settings = new ApplicationSettings(Display.Panel.Hj12864Cog7.Name, "spi", new Dictionary<string, string>());
        foreach (JsonProperty key in Entries(json, """The settings are one object, as in { "panel": "COG19264-32" }."""))
        {
            settings = key.Name.ToLowerInvariant() switch
            {
                "panel" => settings with { Panel = TextOf(key) },
                "bus" => settings with { Bus = TextOf(key) },
                "packages" => settings with { Packages = ReadPackages(key.Value) },
                _ => throw new InputException(
                    $"Unknown key {InputException.Quote(key.Name)}. The keys are: panel, bus, packages."),
            };
        }

        return settings;
    }

    private static Dictionary<string, string> ReadPackages(JsonElement json)
    {
        const string Usage = """Write packages as in { "nanoFramework.System.Math": "1.5.116" }.""";
        var packages = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (JsonProperty package in Entries(json, Usage))
        {
            string version = TextOf(package);
            if (!PackageId().IsMatch(package.Name) || !ExactVersion().IsMatch(version))
            {
                throw new InputException(
                    $"{InputException.Quote(package.Name)}: {InputException.Quote(version)} is no id with one version. {Usage}");
            }

            packages[package.Name] = version;
        }

        return packages;
    }

    private static JsonProperty[] Entries(JsonElement json, string usage)
    {
        JsonProperty[] entries =
            json.ValueKind == JsonValueKind.Object ? [.. json.EnumerateObject()] : throw new InputException(usage);
        string? twice = entries.GroupBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(same => same.Count() > 1)?.Key;
        return twice == null ? entries : throw new InputException($"{InputException.Quote(twice)} is given twice.");
    }

    // A number is taken too, because two of the buses are named by one.
    private static string TextOf(JsonProperty entry) => entry.Value.ValueKind is JsonValueKind.String or JsonValueKind.Number
        ? entry.Value.ToString().Trim()
        : throw new InputException($"{InputException.Quote(entry.Name)} takes one text in quotes.");

    [GeneratedRegex(@"^\w+([.-]\w+)*\z")]
    private static partial Regex PackageId();

    [GeneratedRegex(@"^[0-9]{1,9}(\.[0-9]{1,9}){1,3}(-[0-9A-Za-z.-]+)?\z")]
    private static partial Regex ExactVersion();
}
