using CogFirmware.Boards;
using CogFirmware.Display;
using CogFirmware.Simulator;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Reads one --fault UNIT:KIND[=N].</summary>
internal sealed class FaultOption
{
    public const string Kinds =
        "open-column=N, open-row=N, short-columns=N (with N+1), short-rows=N (with N+1), short-pads=N (rows N and N+2), "
        + "stuck-on=X,Y, stuck-off=X,Y, dead, no-rom, contrast=STEPS, stuck-data=BIT and bad-ram (parallel), no-ack (I2C)";

    private readonly string _text;
    private readonly Panel _panel;
    private readonly BusKind _bus;

    private FaultOption(string text, Panel panel, BusKind bus)
    {
        _text = text;
        _panel = panel;
        _bus = bus;
    }

    public static SimulatedFault Read(string text, Panel panel, BusKind bus, int lotSize)
    {
        var option = new FaultOption(text, panel, bus);
        string[] unitAndKind = text.ToLowerInvariant().Split(':', 2);
        option.Require(unitAndKind.Length == 2, "write UNIT:KIND[=N], as in 3:open-column=40");
        int unit = option.Number(unitAndKind[0], "unit", 1, lotSize);
        string[] words = unitAndKind[1].Split('=', ',');
        GlassFault? onGlass = option.ReadGlassFault(words);
        return onGlass is null ? option.ReadOtherFault(unit, words) : SimulatedFault.OnGlass(unit, onGlass);
    }

    private GlassFault? ReadGlassFault(string[] words) => words switch
    {
        ["open-column", string x] => GlassFault.OpenColumn(Column(x)),
        ["open-row", string y] => GlassFault.OpenRow(Row(y)),
        ["short-columns", string x] => GlassFault.ShortColumns(Column(x, roomAfter: 1)),
        ["short-rows", string y] => GlassFault.ShortRows(Row(y, roomAfter: 1), apart: 1),
        ["short-pads", string y] => GlassFault.ShortRows(Row(y, roomAfter: 2), apart: 2),
        ["stuck-on", string x, string y] => GlassFault.StuckDot(Column(x), Row(y), dark: true),
        ["stuck-off", string x, string y] => GlassFault.StuckDot(Column(x), Row(y), dark: false),
        ["dead"] => GlassFault.Dead(),
        _ => null,
    };

    private SimulatedFault ReadOtherFault(int unit, string[] words)
    {
        switch (words)
        {
            case ["no-rom"]:
                Require(_panel.HasFontRom, $"{_panel.Name} has no font ROM to lose");
                return SimulatedFault.NoRom(unit);
            case ["contrast", string steps]:
                int volume = _panel.Volume + Number(steps, "number of steps", -63, 63);
                return SimulatedFault.BestContrastAt(unit, _panel.Controller.Volts(_panel.Ratio, volume));
            case ["stuck-data", string bit]:
                RequireParallelBus();
                return SimulatedFault.DataLineStuckLow(unit, Number(bit, "bit", 0, 7));
            case ["bad-ram"]:
                RequireParallelBus();
                return SimulatedFault.BadRam(unit);
            case ["no-ack"]:
                Require(_bus == BusKind.I2c, "this needs --bus i2c");
                return SimulatedFault.NoAcknowledge(unit);
            default:
                throw Problem("the kinds are " + Kinds);
        }
    }

    private int Column(string digits, int roomAfter = 0) => Number(digits, "column", 0, _panel.Width - 1 - roomAfter);

    private int Row(string digits, int roomAfter = 0) => Number(digits, "row", 0, _panel.Height - 1 - roomAfter);

    private int Number(string digits, string name, int lowest, int highest)
    {
        bool isNumber = int.TryParse(digits, out int number);
        Require(isNumber && number >= lowest && number <= highest, $"the {name} must be {lowest} to {highest}");
        return number;
    }

    private void RequireParallelBus() => Require(Pinout.IsParallel(_bus), "only a parallel bus can see this; add --bus 8080");

    private void Require(bool condition, string problem)
    {
        if (!condition)
        {
            throw Problem(problem);
        }
    }

    private InputException Problem(string what) => new($"--fault {InputException.Quote(_text)}: {what}.");
}
