using System.CommandLine;

namespace CogFirmware.Bench;

/// <summary>A command with an example for its help.</summary>
public sealed class CogCommand(string name, string description, string example) : Command(name, description)
{
    public string Example => example;
}
