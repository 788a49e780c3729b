using System;
using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>A fixture on a board's connection, or on the simulator's. It adds the console's UART.</summary>
internal class WiredFixture : Fixture
{
    private readonly Connection _connection;

    public WiredFixture(Connection connection)
    {
        _connection = connection;
        I2cAddress = connection.Pinout.I2cAddress;
    }

    public Pinout Pinout => _connection.Pinout;

    public override bool KeyIsDown => _connection.KeyIsDown;

    public override FontRom? Rom => _connection.Rom;

    public override BusKind Bus => Pinout.Bus;

    public override int ClockHz => _connection.ClockHz;

    public override DisplayBus OpenBus() => _connection.OpenBus(I2cAddress);

    public override void SetBacklight(bool on) => _connection.SetBacklight(on);

    public override void CollectGarbage() => _connection.Board.CollectGarbage();

    protected override SerialLink? OpenUart()
    {
        string? port = Pinout.ConsolePort;
        if (port == null)
        {
            return null;
        }

        try
        {
            _connection.Board.RouteConsole(Pinout);
            return new UartLink(port);
        }
        catch (Exception problem)
        {
            string pins = _connection.Describe("TX", Signal.Tx) + " and " + _connection.Describe("RX", Signal.Rx);
            throw SignalFault.CannotOpen(port + " with " + pins, problem);
        }
    }
}
