using CogFirmware.Display;

namespace CogFirmware.Boards;

/// <summary>What a user chooses. Nothing is checked here: <see cref="BoardProfile.Check"/> does that.</summary>
internal sealed class Setup(BoardProfile board, Panel panel, BusKind bus)
{
    public BoardProfile Board => board;

    public Panel Panel => panel;

    public BusKind Bus => bus;

    /// <summary>The board's usual pins, to be changed where needed. With no TX and no RX there is no console.</summary>
    public PinMap Pins { get; } = UsualPins(board, panel, bus);

    public int I2cAddress { get; set; } = 0x3C;

    public int SpiClockHz { get; set; } = SpiDisplayBus.DefaultClockHz;

    public string ConsolePort { get; set; } = board.ConsolePorts.Split(' ')[0];

    public Pinout ToPinout()
    {
        bool hasConsole = Pins[Signal.Tx] != Pinout.None || Pins[Signal.Rx] != Pinout.None;
        return new Pinout(bus, Pins)
        {
            SpiBusId = board.SpiBusId,
            SpiClockHz = SpiClockHz,
            I2cBusId = board.I2cBusId,
            I2cAddress = I2cAddress,
            KeyHasResistor = !board.HasPullUp(Pins[Signal.Key]),
            ConsolePort = hasConsole ? ConsolePort : null,
        };
    }

    private static PinMap UsualPins(BoardProfile board, Panel panel, BusKind bus)
    {
        PinMap pins = board.UsualPins(bus);
        if (!panel.HasResetPin)
        {
            pins[Signal.Res] = Pinout.None;
        }

        return pins;
    }
}
