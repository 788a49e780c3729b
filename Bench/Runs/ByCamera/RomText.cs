using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>
/// What the ROM's text should look like. cog has only a stand-in for the makers' glyphs, so it asks the approved unit.
/// </summary>
internal static class RomText
{
    private const int BlockBytes = 64;

    public static Step Step { get; } = Steps.All().First(step => step.NeedsRom);

    /// <summary>Draws the text with the glyphs of the unit in the fixture.</summary>
    public static Picture ReadFromUnit(ModuleChoice module, Func<BoardCommand, Reply> ask)
    {
        Dictionary<int, byte[]> blocks = [];
        byte ByteAt(int address)
        {
            int start = address - (address % BlockBytes);
            if (!blocks.TryGetValue(start, out byte[]? block))
            {
                string data = ask(BoardCommand.ReadRom(start, BlockBytes))[Field.Data] ?? throw new ByEyeException("interrupted");
                blocks[start] = block = Convert.FromHexString(data.Replace("-", "", StringComparison.Ordinal));
            }

            return block[address - start];
        }

        var standIn = new SimulatedBoard(module, BusKind.Spi, rom: []);
        standIn.Module.Rom.Contents = ByteAt;
        var canvas = new Canvas(module.Panel.Width, module.Panel.Height);
        Step.Draw(canvas, standIn.Fixture.Rom, module.Panel.Volume);
        return Picture.Of(canvas);
    }
}
