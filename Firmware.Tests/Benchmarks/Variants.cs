using System;
using CogFirmware.Display;

namespace CogFirmware.Benchmarks;

/// <summary>Times one piece of drawing in every ink or blend, and from both states in which an application draws.</summary>
internal sealed class Variants
{
    private readonly MonoBitmap _busyPicture = new(128, 64, Noise(1024));

    public delegate void InkedWork(Ink ink);

    public delegate void BlendedWork(Blend blend);

    public Canvas Canvas { get; } = new(128, 64);

    /// <summary>Bytes with no blank or equal neighbours, so that no shortcut of the driver flatters a row.</summary>
    public static byte[] Noise(int count)
    {
        var bytes = new byte[count];
        for (int i = 0, state = count; i < count; i++)
        {
            state = ((state * 75) + 74) % 65537;
            bytes[i] = (byte)state;
        }

        return bytes;
    }

    /// <summary>Prints rows such as "circle-invert-flushed".</summary>
    public void TimeInks(string name, InkedWork work)
    {
        string[] inks = ["set", "clear", "invert"];
        for (int i = 0; i < inks.Length; i++)
        {
            var ink = (Ink)i;
            TimeStates(name + "-" + inks[i], () => work(ink));
        }
    }

    public void TimeBlends(string name, BlendedWork work)
    {
        string[] blends = ["opaque", "inverted", "transparent", "erase", "xor"];
        for (int i = 0; i < blends.Length; i++)
        {
            var blend = (Blend)i;
            TimeStates(name + "-" + blends[i], () => work(blend));
        }
    }

    /// <summary>
    /// After Clear the canvas is blank, and drawing keeps no dirty marks. After Flush it holds a picture, and has no marks yet.
    /// Each run makes its state anew, and that is timed too. The rows "nothing" show what it costs.
    /// </summary>
    public void TimeStates(string name, Action work)
    {
        Canvas canvas = Canvas;
        Rounds.Time(name + "-cleared", () =>
        {
            canvas.Clear();
            work();
        });
        Rounds.Time(name + "-flushed", () =>
        {
            canvas.DrawBitmap(_busyPicture, 0, 0);
            canvas.MarkAllSent();
            work();
        });
    }
}
