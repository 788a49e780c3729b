using CogFirmware.Display;
using CogFirmware.Simulator;

namespace CogFirmware.Bench;

/// <summary>What --panel named: the driver's profile, and the simulator's model of the same module.</summary>
internal sealed record ModuleChoice(Panel Panel, ModuleSpec Spec)
{
    public static ModuleChoice Read(string id) => Panel.Find(id) is { } panel
        ? new ModuleChoice(panel, ModuleSpec.Named(panel.Name))
        : throw new InputException($"Unknown panel {InputException.Quote(id)}. --panel takes: {string.Join(", ", Panel.All().Select(known => known.Name))}.");
}
