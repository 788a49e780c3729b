using System;

namespace CogFirmware.Display;

// The clip window and the origin. The window is kept as the caller counts, from the origin. So drawing code clips first, and adds
// the origin only where it works out the place of a byte. By then the numbers are small, and the sum cannot overflow.
public sealed partial class Canvas
{
    // This leaves room in an int for the size of a canvas or a bitmap.
    private const int FarthestOrigin = 1_000_000_000;

    // The clip window. _right and _bottom are the first column and the first row outside it.
    private int _left;
    private int _top;
    private int _right;
    private int _bottom;

    private int _originX;
    private int _originY;

    // Whether the origin is not at the top left corner. One test is faster than adding two zeros.
    private bool _isMoved;

    // The innermost open scope, and the closed scopes that wait to be used again.
    private Scope? _scope;
    private Scope? _spareScope;

    /// <summary>The column from which x counts now. It is 0 at the left edge of the canvas.</summary>
    public int OriginX => _originX;

    /// <summary>The row from which y counts now. It is 0 at the top edge of the canvas.</summary>
    public int OriginY => _originY;

    /// <summary>The left column of the clip window, counted from the origin.</summary>
    public int ClipX => _left;

    /// <summary>The top row of the clip window, counted from the origin.</summary>
    public int ClipY => _top;

    /// <summary>How many columns drawing can reach. If it can reach no dot, all four Clip properties are 0.</summary>
    public int ClipWidth => _right - _left;

    /// <summary>How many rows drawing can reach.</summary>
    public int ClipHeight => _bottom - _top;

    /// <summary>
    /// Starts a scope in which drawing is limited to the part of a window that is inside the present clip window.
    /// Put it in a <c>using</c> statement. Scopes nest up to 32 deep, and make no garbage.
    /// </summary>
    /// <param name="x">Its left column.</param>
    /// <param name="y">Its top row.</param>
    /// <param name="width">Dots across. With no width or no height, nothing is drawn.</param>
    /// <param name="height">Dots down.</param>
    /// <returns>The scope. Disposing it restores the clip window and the origin. Do not keep it after that.</returns>
    /// <exception cref="InvalidOperationException">32 scopes are open already.</exception>
    public IDisposable ClipTo(int x, int y, int width, int height)
    {
        Scope scope = Scope.Open(this);
        NarrowWindow(x, y, width, height);
        scope.KeepWindowAsLimits();
        return scope;
    }

    /// <summary>
    /// Starts a scope in which x and y count from another dot. The clip window stays where it is on the canvas.
    /// Put it in a <c>using</c> statement. Scopes nest up to 32 deep, and make no garbage.
    /// </summary>
    /// <param name="x">The column that becomes column 0, counted from the present origin.</param>
    /// <param name="y">The row that becomes row 0.</param>
    /// <returns>The scope. Disposing it restores the clip window and the origin. Do not keep it after that.</returns>
    /// <exception cref="ArgumentException">The origin would be more than 1,000,000,000 dots from the canvas.</exception>
    /// <exception cref="InvalidOperationException">32 scopes are open already.</exception>
    public IDisposable MoveOrigin(int x, int y)
    {
        // This does not use Require: on the nanoCLR, each use of a string literal makes an object.
        if (x < -FarthestOrigin - _originX || x > FarthestOrigin - _originX
            || y < -FarthestOrigin - _originY || y > FarthestOrigin - _originY)
        {
            throw new ArgumentException("The origin must stay within " + FarthestOrigin + " dots of the canvas.");
        }

        Scope scope = Scope.Open(this);
        _originX += x;
        _originY += y;
        SetWindow(_left - x, _top - y, _right - x, _bottom - y);
        scope.KeepWindowAsLimits();
        return scope;
    }

    /// <summary>
    /// Limits all later drawing to a window, in place of the last one that was set. <see cref="Clear"/> and <see cref="Fill"/>
    /// obey it too. In a scope, it cannot reach outside the window with which the scope began.
    /// </summary>
    /// <param name="x">Its left column.</param>
    /// <param name="y">Its top row.</param>
    /// <param name="width">Dots across. With no width or no height, nothing is drawn.</param>
    /// <param name="height">Dots down.</param>
    public void SetClip(int x, int y, int width, int height)
    {
        ResetClip();
        NarrowWindow(x, y, width, height);
    }

    /// <summary>Lets drawing reach the whole canvas again, or in a scope, the window with which the scope began.</summary>
    public void ResetClip()
    {
        if (_scope == null)
        {
            SetWindow(0, 0, _width, _height);
        }
        else
        {
            _scope.ResetWindow();
        }
    }

    private void NarrowWindow(int x, int y, int width, int height)
    {
        int left = Clamp(x, _left, _right);
        int top = Clamp(y, _top, _bottom);
        SetWindow(left, top, Clamp((long)x + width, left, _right), Clamp((long)y + height, top, _bottom));
    }

    private void SetWindow(int left, int top, int right, int bottom)
    {
        // A window that is empty one way is made empty both ways, so drawing code need test only one.
        if (left == right || top == bottom)
        {
            left = top = right = bottom = 0;
        }

        _left = left;
        _top = top;
        _right = right;
        _bottom = bottom;
        _isMoved = (_originX | _originY) != 0;
        _allBitsInWindow = !_isMoved && right - left == _width && bottom - top == Pages * 8;
        _unclippedWidth = !_isMoved && right - left == _width && bottom - top == _height ? _width : 0;
    }
}
