using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>
/// What the ROM's text should look like. cog has only a stand-in for the makers' glyphs. So when a person passes a text
/// that the camera did not know, that text is the one expected of the next units.
/// </summary>
internal sealed class RomTextMemory(ModuleChoice module, ExpectedPictures pictures)
{
    private const int BlockBytes = 64;

    private Picture? _passed;
    private Picture? _beingJudged;

    public static Step Step { get; } = Steps.All().First(step => step.NeedsRom);

    public Picture Expected => _passed ?? pictures.Of(Step);

    /// <summary>Draws the text with the glyphs of the unit in the fixture, in case a person passes it.</summary>
    public void ReadFromUnit(Func<BoardCommand, Reply> ask)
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
        _beingJudged = Picture.Of(canvas);
    }

    /// <summary>Called with the record of every unit.</summary>
    public void Learn(UnitRecord unit)
    {
        if (_beingJudged is not null && unit.Steps?.GetValueOrDefault(Step.Name) == Grade.Pass)
        {
            _passed = _beingJudged;
        }

        ForgetUnit();
    }

    /// <summary>Called before each unit too, because a reset of the board ends a unit without <see cref="Learn"/>.</summary>
    public void ForgetUnit() => _beingJudged = null;
}
