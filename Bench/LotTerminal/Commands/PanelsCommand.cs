using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

public static class PanelsCommand
{
    public static CogCommand Create(Terminal terminal)
    {
        var command = new CogCommand("panels", "Lists the modules.", "cog panels");
        command.SetAction(_ => PrintTable(terminal));
        return command;
    }

    private static void PrintTable(Terminal terminal)
    {
        const string Row = "{0,-15}{1,-8}{2,-12}{3,-9}{4,-10}{5,-9}{6}";
        terminal.Out.WriteLine(Row, "Module", "Dots", "Controller", "V0", "Font ROM", "Screens", "Buses");
        foreach (Panel panel in Panel.All())
        {
            terminal.Out.WriteLine(
                Row,
                panel.Name,
                $"{panel.Width}x{panel.Height}",
                panel.Controller.Name,
                $"{panel.Controller.Volts(panel.Ratio, panel.Volume):F2} V",
                panel.HasFontRom ? "yes" : "no",
                Demo.For(panel).Count,
                BusNames.Of(panel.Buses));
        }
    }
}
