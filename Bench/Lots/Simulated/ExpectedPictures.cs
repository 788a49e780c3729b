using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>What a good panel shows in each step. The firmware's own code draws it, with no controller or glass.</summary>
internal sealed class ExpectedPictures(ModuleChoice module, byte[] rom)
{
    private readonly FontRom? _rom = new SimulatedBoard(module, BusKind.Spi, rom).Fixture.Rom;
    private readonly Dictionary<(string Step, int Volume), Picture> _drawn = [];

    public Picture Of(Step step, int? volume = null)
    {
        (string, int Volume) key = (step.Name, volume ?? module.Panel.Volume);
        if (!_drawn.TryGetValue(key, out Picture? picture))
        {
            var canvas = new Canvas(module.Panel.Width, module.Panel.Height);
            step.Draw(canvas, _rom, key.Volume);
            picture = Picture.Of(canvas);
            _drawn[key] = picture;
        }

        return picture;
    }
}
