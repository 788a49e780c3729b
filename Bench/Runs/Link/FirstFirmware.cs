using CogFirmware.Display;

namespace CogFirmware.Bench.Runs;

/// <summary>
/// All that cog guesses about a board with version 1.0.0. Three releases had that number, and none lists what it can do.
/// </summary>
internal static class FirstFirmware
{
    /// <summary>
    /// What a refusal shows that the firmware lacks. cog checks all that it sends, so what is unknown is too new.
    /// </summary>
    public static Lack? LackIn(string refusal) => refusal.Split('\'') switch
    {
        ["Unknown command ", ..] => new Lack.OfCommand(),
        ["Unknown controller ", ..] => new Lack.OfController(),
        ["Unknown key ", string key, ..] => new Lack.OfKey(key),
        _ => null,
    };

    /// <summary>The command "back" came with the release whose status gives the grades so far.</summary>
    public static bool LacksBack(BoardStatus duringAUnit) => duringAUnit.Letters is null;

    /// <summary>The same module for firmware that does not know its controller. It is null if none can stand in.</summary>
    /// <remarks>
    /// Every firmware sends an ST7565R just what an ST7567 needs. The ST7567A will not do: the firmware that lacks
    /// the ST7567 sends it 0xFE, which is test mode.
    /// </remarks>
    public static ModuleChoice? StandInFor(ModuleChoice module)
    {
        Panel panel = module.Panel;
        var standIn = new Panel(panel) { Controller = Controller.St7565R, RotatedStartLine = panel.RotatedStartLine };
        return panel.Controller == Controller.St7567 ? module with { Panel = standIn } : null;
    }
}
