using CogFirmware.Display;

namespace App;

/// <summary>Counts the presses of the key. The same code runs on a board, in a terminal and in the tests.</summary>
internal sealed class Counter : ICogApplication
{
    private readonly CogBoard _board;
    private bool _keyWasDown;
    private int _presses;

    public Counter(CogBoard board)
    {
        _board = board;
        Draw();
    }

    /// <summary>It is called about every 20 ms. A key bounces for less than that, so a press counts once.</summary>
    public void Step()
    {
        bool keyIsDown = _board.KeyIsDown;
        if (keyIsDown && !_keyWasDown)
        {
            _presses++;
            Draw();
        }

        _keyWasDown = keyIsDown;
    }

    private void Draw()
    {
        Canvas canvas = _board.Display.Canvas;
        int centre = canvas.Width / 2;
        int middle = canvas.Height / 2;

        canvas.Clear();
        canvas.DrawText("Press the key", Fonts.Ascii5x7, centre, middle - 12, align: Align.Center);
        canvas.DrawText(_presses.ToString(), Fonts.Ascii8x16, centre, middle - 3, align: Align.Center);
        canvas.DrawRoundedRectangle(0, 0, canvas.Width, canvas.Height, radius: 4);

        // Nothing reaches the glass before this.
        _board.Display.Flush();
    }
}
