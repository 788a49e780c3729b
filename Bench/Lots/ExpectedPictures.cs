using CogFirmware.Display;
using CogFirmware.Simulator;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>What a good panel shows in each step. The firmware's own code draws it, with no controller or glass.</summary>
internal sealed class ExpectedPictures(ModuleChoice module, byte[] rom)
{
    private readonly FontRom? _rom = RomWith(module, rom);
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

    private static FontRom? RomWith(ModuleChoice module, byte[] contents)
    {
        var wires = new SimulatedWires(module.Spec, BusKind.Spi);
        wires.Module.Rom.Contents = module.Spec.HasRom ? address => contents[address] : null;
        return wires.Rom;
    }
}
