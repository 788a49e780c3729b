using System;

namespace CogFirmware.Display;

/// <summary>
/// Another font with each dot as a square. Reading and enlarging a glyph are slow, and copying it is fast. So the last glyphs
/// are kept as they were read, and also enlarged as far as there is room.
/// </summary>
internal sealed class EnlargedFont(Font basis, int times) : Font(basis.Rows * times, copiesRuns: false)
{
    // Enough for a number with its sign, point and unit.
    private const int MostGlyphs = 16;
    private const int MostLargeBytes = 2048;

    // A cell of 32x32 dots. A larger one is read again when it must be enlarged again.
    private const int MostBytesOfSmallGlyph = 128;

    private Kept? _newest;

    // Counts the glyphs drawn. An int would overflow within weeks.
    private long _now;

    internal override int MarkWidth => basis.MarkWidth * times;

    internal override int DotSize => basis.DotSize * times;

    internal override int WidthOf(int code)
    {
        int width = basis.WidthOf(code);
        return width < 0 ? -1 : width * times;
    }

    internal override bool Load(int code, Glyph glyph)
    {
        Kept? kept = _newest;
        while (kept != null && kept.Code != code)
        {
            kept = kept.Next;
        }

        if (kept == null)
        {
            if (!basis.Load(code, glyph))
            {
                return false;
            }

            // What may have come from an absent font ROM is not remembered, because a ROM may be there later.
            kept = new Kept(code, glyph);
            if (code == ' ' || !glyph.IsFlat())
            {
                Remember(kept);
            }
        }

        int width = kept.Width * times;
        glyph.Point(kept.Large ?? Enlarge(kept, glyph), 0, width, width, kept.Height * times);
        glyph.Top = kept.Top * times;
        kept.LastDrawn = ++_now;
        return true;
    }

    internal override int FindBaseline() => basis.Baseline * times;

    private void Remember(Kept glyph)
    {
        int count = 0;
        Kept? leastRecent = _newest;
        for (Kept? kept = _newest; kept != null; kept = kept.Next, count++)
        {
            leastRecent = kept.LastDrawn < leastRecent!.LastDrawn ? kept : leastRecent;
        }

        glyph.Next = _newest;
        _newest = glyph;
        if (count == MostGlyphs)
        {
            Kept before = glyph;
            while (before.Next != leastRecent)
            {
                before = before.Next!;
            }

            before.Next = leastRecent!.Next;
        }
    }

    private byte[] Enlarge(Kept kept, Glyph scratch)
    {
        if (kept.Small != null)
        {
            scratch.Point(kept.Small, 0, kept.Width, kept.Width, kept.Height);
        }
        else if (kept.LastDrawn != 0)
        {
            basis.Load(kept.Code, scratch);
        }

        byte[] large = Enlargement.Of(scratch, times);
        if (MakeRoom(large.Length, kept.LastDrawn))
        {
            kept.Large = large;
        }

        return large;
    }

    // A glyph takes room only from those that have not been drawn since it was itself last drawn. Otherwise, where each frame
    // has a few more glyphs than fit, each would push out the next one, and all would be enlarged again in every frame.
    private bool MakeRoom(int bytes, long lastDrawn)
    {
        while (true)
        {
            int free = MostLargeBytes;
            Kept? unused = null;
            for (Kept? kept = _newest; kept != null; kept = kept.Next)
            {
                if (kept.Large != null)
                {
                    free -= kept.Large.Length;
                    unused = kept.LastDrawn < (unused == null ? lastDrawn : unused.LastDrawn) ? kept : unused;
                }
            }

            if (bytes <= free || unused == null)
            {
                return bytes <= free;
            }

            unused.Large = null;
        }
    }

    /// <summary>A remembered glyph, in a linked list. Its sizes are those before enlarging.</summary>
    private sealed class Kept
    {
        public readonly int Code;
        public readonly int Width;
        public readonly int Height;
        public readonly int Top;
        public readonly byte[]? Small;
        public byte[]? Large;
        public Kept? Next;

        /// <summary>0 until it has been drawn once.</summary>
        public long LastDrawn;

        public Kept(int code, Glyph glyph)
        {
            Code = code;
            Width = glyph.Width;
            Height = glyph.Height;
            Top = glyph.Top;
            int pages = (Height + 7) >> 3;
            if (Width * pages <= MostBytesOfSmallGlyph)
            {
                Small = new byte[Width * pages];
                for (int page = 0; page < pages; page++)
                {
                    Array.Copy(glyph.Bytes, glyph.Offset + (page * glyph.Stride), Small, page * Width, Width);
                }
            }
        }
    }
}
