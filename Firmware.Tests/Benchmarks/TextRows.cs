using CogFirmware.Display;

namespace CogFirmware.Benchmarks;

internal static class TextRows
{
    private const string Line = "The quick brown!";

    public static void Run()
    {
        // As after Flush, so that drawing has dirty marks to keep.
        var canvas = new Canvas(128, 64);
        canvas.MarkAllSent();
        Font ascii = Fonts.Ascii8x8;
        Rounds.Time("text-aligned", () => Screen(canvas, ascii, 0, 0, Blend.Opaque, Align.Left));
        Rounds.Time("text-unaligned", () => Screen(canvas, ascii, 0, 3, Blend.Opaque, Align.Left));
        Rounds.Time("text-centred", () => Screen(canvas, ascii, 64, 0, Blend.Opaque, Align.Center));
        Rounds.Time("text-inverted", () => Screen(canvas, ascii, 0, 0, Blend.Inverted, Align.Left));

        Font large = ascii.Enlarged(3);
        Rounds.Time("text-enlarged", () => canvas.DrawText("23.5", large, 8, 16));
        Rounds.Time("text-enlarged-first", () => canvas.DrawText("23.5", ascii.Enlarged(3), 8, 16));

        Font rom = IdleDevices.Rom().Font16;
        string[] lines = ["啊阿埃挨哎唉哀皑", "主要生产液晶模块", "汇聚焦点精品至上", "鼢鼬鼯鼹鼷鼽鼾齄"];
        Rounds.Time("hanzi", () => Lines(canvas, lines, rom, 0));
        Rounds.Time("hanzi-hidden", () => Lines(canvas, lines, rom, 100));

        const string Ten = "温度湿气模式设定时间";
        var own = new BitmapFont(12, 12, Ten, new byte[10 * 24]);
        string[] ownLines = [Ten, Ten, Ten, Ten, Ten];
        Rounds.Time("hanzi-own", () => Lines(canvas, ownLines, own, 0));
    }

    private static void Screen(Canvas canvas, Font font, int x, int top, Blend blend, Align align)
    {
        for (int y = top; y <= 56; y += 8)
        {
            canvas.DrawText(Line, font, x, y, blend, align);
        }
    }

    private static void Lines(Canvas canvas, string[] lines, Font font, int y)
    {
        int height = font.Height;
        foreach (string line in lines)
        {
            canvas.DrawText(line, font, 0, y);
            y += height;
        }
    }
}
