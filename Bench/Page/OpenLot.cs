using CogFirmware.Display;

namespace CogFirmware.Bench.Page;

/// <summary>The lot that the page has locked, and its run while a board is connected.</summary>
internal sealed class OpenLot(string name, LotWriter file, PageEdits edits)
{
    private (int Records, LotView View)? _viewed;

    public string Name => name;

    public LotWriter File => file;

    public PageEdits Edits => edits;

    /// <summary>Null while no board is connected.</summary>
    public PageOperator? Inspector { get; private set; }

    /// <summary>It is worked out again only when the lot has changed, and not at each step.</summary>
    public LotView View
    {
        get
        {
            if (_viewed?.Records != file.Lot.RecordCount)
            {
                _viewed = (file.Lot.RecordCount, LotView.Of(file.Lot, name));
            }

            return _viewed.Value.View;
        }
    }

    public void Run(StationSetup setup, Desk desk)
    {
        ModuleChoice module = file.Lot.Module;
        byte[] rom = RomImage.Load(path: null);
        SimulatedTray? tray = setup.IsSimulated ? new(new SimulatedBoard(module, BusKind.Spi, rom), setup.Random) : null;
        Inspector = new PageOperator(file, edits, desk, setup, new ExpectedPictures(module, rom), tray);
        desk.Become(desk.State.Show(Phase.Connecting));
        using BoardLine line = tray is null ? Connect(setup, desk.State.Port!) : new SimulatedLine(tray.Board);
        new LotRun(file, new BoardClient(line), Inspector, tray?.Modules).Run();
        Inspector = null;
    }

    private static BoardLine Connect(StationSetup setup, string port) =>
        CodedException.Around("cannot-open", () => setup.OpenPort(port), port);
}
