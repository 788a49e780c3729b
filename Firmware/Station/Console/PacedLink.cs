namespace CogFirmware.Station;

/// <summary>A UART that is never given more than its hardware FIFO has room for, and is closed only when all is sent.</summary>
/// <remarks>
/// An ESP32 sends the rest of a longer write from the managed array, on another task. Once any port has been closed, such a write
/// returns early, and the collector frees the array too soon. Closing a port also drops what is in its FIFO. The firmware cannot
/// ask how full the FIFO is, so this class works it out from the time.
/// </remarks>
internal sealed class PacedLink(SerialLink uart, Fixture fixture) : SerialLink
{
    private const int BytesPerMs = BaudRate / 10 / 1000;

    // The smallest FIFO has 128 bytes. The rest allows for a clock that counts whole milliseconds.
    private const int RoomBytes = 128 - BytesPerMs - 1;
    private const int PauseMs = 5;

    // At most this many bytes were still in the FIFO at that time.
    private int _unsent;
    private long _unsentAt;

    public override int Waiting => uart.Waiting;

    public override int Read(byte[] buffer, int count) => uart.Read(buffer, count);

    public override void Write(byte[] bytes, int offset, int count)
    {
        while (count > 0)
        {
            int piece = RoomBytes - Unsent();
            if (piece < count && piece < RoomBytes / 2)
            {
                fixture.Clock.Sleep(PauseMs);
                continue;
            }

            piece = piece < count ? piece : count;
            uart.Write(bytes, offset, piece);

            // The clock is read again, because a collection can come between its last reading and the write.
            _unsent = Unsent() + piece;
            offset += piece;
            count -= piece;
        }
    }

    public override void Close()
    {
        // The same allowance for the clock. It also covers the last bytes of an STM32, whose write returns before they are out.
        _unsent = Unsent() + BytesPerMs;
        while (Unsent() > 0)
        {
            fixture.Clock.Sleep(PauseMs);
        }

        uart.Close();
    }

    private int Unsent()
    {
        long now = fixture.Milliseconds;

        // The board's only clock is the wall clock, which a debugger can set back.
        long sent = now > _unsentAt ? (now - _unsentAt) * BytesPerMs : 0;
        _unsentAt = now;
        _unsent = sent < _unsent ? _unsent - (int)sent : 0;
        return _unsent;
    }
}
