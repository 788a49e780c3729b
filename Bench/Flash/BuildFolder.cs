using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Xml.Linq;

namespace CogFirmware.Bench.Flash;

/// <summary>A scratch folder in which MSBuild runs with none of the settings of the folders above it.</summary>
internal sealed class BuildFolder : IDisposable
{
    // The first SDK with C# 12, or any later one.
    private const string GlobalJson =
        """{ "sdk": { "version": "8.0.100", "rollForward": "latestMajor", "allowPrerelease": true } }""";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("cog-build-");

    public BuildFolder()
    {
        Write("global.json", GlobalJson);
        foreach (string stop in new[] { "Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props" })
        {
            Write(stop, "<Project />");
        }
    }

    public string this[string name] => Path.Combine(_folder.FullName, name);

    public void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
    }

    /// <summary>Saves a project in this folder, and runs one of its targets.</summary>
    public ProcessResult RunMsBuild(string name, XElement project, string target)
    {
        Write(name, project.ToString());
        string[] arguments =
            ["msbuild", name, "-target:" + target, "-nologo", "-noAutoResponse", "-nodeReuse:false", "-verbosity:minimal"];
        var start = new ProcessStartInfo(FindDotnet(), arguments) { WorkingDirectory = _folder.FullName };

        // A build or a developer prompt that started cog leaves these behind, and they point at its own SDK.
        string[] inherited =
            [.. start.Environment.Keys.Where(key => key.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase))];
        foreach (string variable in inherited)
        {
            start.Environment.Remove(variable);
        }

        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["MSBUILDTERMINALLOGGER"] = "off";
        ProcessResult result = ChildProcess.Run(start);
        bool lacksSdk = result.Output.Contains("SDK was not found") || result.Output.Contains("No .NET SDKs were found");
        if (result.ExitCode != 0 && lacksSdk)
        {
            throw NoSdk();
        }

        return result;
    }

    /// <summary>The first few errors of a failed run, indented, without the names of the scratch projects.</summary>
    public string ErrorsOf(ProcessResult result)
    {
        const int MostLines = 5;
        string output = result.Output.Replace(_folder.FullName + Path.DirectorySeparatorChar, "");
        string[] lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string[] errors = [.. lines.Where(line => line.Contains(": error "))];
        IEnumerable<string> shown = errors.Length > 0 ? errors.Distinct().Take(MostLines) : lines.TakeLast(MostLines);
        return string.Join('\n', shown.Select(line => "  " + UserText.Printable(line.Split("proj : ")[^1].Trim())));
    }

    public void Dispose()
    {
        try
        {
            _folder.Delete(recursive: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // A virus scanner may still hold a file. The system clears its temporary folder in time.
        }
    }

    private static string FindDotnet()
    {
        // The runtime is in ROOT/shared/Microsoft.NETCore.App/VERSION.
        string ownRoot = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..");
        return ChildProcess.Find("dotnet", ownRoot) ?? throw NoSdk();
    }

    private static InputException NoSdk() =>
        new("Building an image needs the .NET SDK. Install it, and check that 'dotnet --list-sdks' shows it.");
}
