namespace CogFirmware.Boards;

/// <summary>A wire that needs a pin of the board. <c>Signals</c> has their names, in this order.</summary>
internal enum Signal
{
    Res,
    A0,
    Cs,
    Sck,
    Mosi,
    Miso,
    RomCs,
    Scl,
    Sda,
    Wr,
    Rd,
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7,
    Key,
    Backlight,
    Tx,
    Rx,
}
