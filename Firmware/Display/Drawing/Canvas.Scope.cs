using System;

namespace CogFirmware.Display;

public sealed partial class Canvas
{
    /// <summary>
    /// What <see cref="ClipTo"/> and <see cref="MoveOrigin"/> return. It is a class whose objects are used again, because on the
    /// nanoCLR each copy of a struct is a new object in the heap.
    /// </summary>
    private sealed class Scope(Canvas canvas) : IDisposable
    {
        // Only a program that forgets to end its scopes has more. It gets an error, before it fills the heap.
        private const int MostOpen = 32;

        // 1 for the outermost scope, and 0 for a closed one.
        private int _depth;

        // The scope around this one. For a closed scope, the next spare one.
        private Scope? _next;

        // What the canvas had before this scope.
        private int _outerOriginX;
        private int _outerOriginY;
        private int _outerLeft;
        private int _outerTop;
        private int _outerRight;
        private int _outerBottom;

        // The window with which this scope began. SetClip and ResetClip stay inside it.
        private int _leftLimit;
        private int _topLimit;
        private int _rightLimit;
        private int _bottomLimit;

        public static Scope Open(Canvas canvas)
        {
            int depth = canvas._scope == null ? 1 : canvas._scope._depth + 1;
            if (depth > MostOpen)
            {
                throw new InvalidOperationException("Too many open scopes: put each ClipTo and MoveOrigin in a using statement.");
            }

            Scope scope = canvas._spareScope ?? new Scope(canvas);
            canvas._spareScope = scope._next;
            scope._next = canvas._scope;
            canvas._scope = scope;
            scope._depth = depth;
            scope._outerOriginX = canvas._originX;
            scope._outerOriginY = canvas._originY;
            scope._outerLeft = canvas._left;
            scope._outerTop = canvas._top;
            scope._outerRight = canvas._right;
            scope._outerBottom = canvas._bottom;
            return scope;
        }

        public void KeepWindowAsLimits()
        {
            _leftLimit = canvas._left;
            _topLimit = canvas._top;
            _rightLimit = canvas._right;
            _bottomLimit = canvas._bottom;
        }

        public void ResetWindow() => canvas.SetWindow(_leftLimit, _topLimit, _rightLimit, _bottomLimit);

        /// <summary>Closes this scope, after any that are still open inside it. It does nothing to a closed scope.</summary>
        public void Dispose()
        {
            while (_depth != 0)
            {
                canvas._scope!.Close();
            }
        }

        private void Close()
        {
            _depth = 0;
            canvas._scope = _next;
            _next = canvas._spareScope;
            canvas._spareScope = this;
            canvas._originX = _outerOriginX;
            canvas._originY = _outerOriginY;
            canvas.SetWindow(_outerLeft, _outerTop, _outerRight, _outerBottom);
        }
    }
}
