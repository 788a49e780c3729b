namespace CogFirmware.Bench.Flash;

/// <summary>Looks for nanoff only when it is needed. A board that holds a suitable nanoFramework does not need it.</summary>
/// <param name="path">What --nanoff gave, or null.</param>
/// <param name="terminal">Where nanoff's progress is shown.</param>
internal sealed class NanoffFinder(string? path, Terminal terminal)
{
    private Nanoff? _found;

    /// <summary>What --baud gave.</summary>
    public int? Baud { get; init; }

    /// <summary>Finds the nanoff that is installed for all of the user's work.</summary>
    public Func<string?> Search { get; init; } = () => ChildProcess.Find(
        "nanoff", Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".dotnet", "tools"));

    public Nanoff? IfInstalled =>
        _found ??= (path ?? Search()) is { } program ? new Nanoff(program, terminal) { Baud = Baud } : null;

    /// <param name="why">What was found, as whole sentences.</param>
    public Nanoff Require(string why) => IfInstalled ?? throw new InputException(
        $"{why}\nThe board is unchanged. To install nanoFramework on it, cog needs nanoff. "
        + $"Install that with:\n  {Nanoff.Install}");
}
