using System.Text.Json.Nodes;
using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

/// <summary>Reads the code from the page's picture of a simulated glass that is 128 dots wide.</summary>
internal static class GlassCode
{
    private const int Width = 128;
    private const int Left = 16;
    private const int Pitch = 24;

    public static string Read(JsonNode glass)
    {
        byte[] seen = Convert.FromBase64String((string)glass["pages"]);
        int WrongDots(int place, char digit)
        {
            var canvas = new Canvas(Width, (int)glass["height"]);
            Font font = Fonts.Ascii5x7.Enlarged(4);
            canvas.DrawText(new string(digit, 4), font, Width / 2, (canvas.Height - font.Height) / 2, Blend.Opaque, Align.Center);
            return Picture.Of(canvas).ToPages().Index()
                .Where(column => ((column.Index % Width) + Pitch - Left) / Pitch == place + 1)
                .Sum(column => int.PopCount(column.Item ^ seen[column.Index]));
        }

        return string.Concat(Enumerable.Range(0, 4).Select(place => "0123456789".MinBy(digit => WrongDots(place, digit))));
    }
}
