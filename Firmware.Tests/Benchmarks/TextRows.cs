using CogFirmware.Display;

namespace CogFirmware.Benchmarks;

internal static class TextRows
{
    private const string Line = "The quick brown!";

    public static void Run(Variants variants)
    {
        Canvas canvas = variants.Canvas;
        Font ascii = Fonts.Ascii8x8;
        variants.TimeBlends("text-aligned", blend => Screen(canvas, ascii, 0, 0, blend, Align.Left));
        variants.TimeBlends("text-unaligned", blend => Screen(canvas, ascii, 0, 3, blend, Align.Left));
        variants.TimeStates("text-centred", () => Screen(canvas, ascii, 64, 0, Blend.Opaque, Align.Center));

        Font large = ascii.Enlarged(3);
        Rounds.Time("text-enlarged", () => canvas.DrawText("23.5", large, 8, 16));
        Rounds.Time("text-enlarged-first", () => canvas.DrawText("23.5", ascii.Enlarged(3), 8, 16));

        Font rom = IdleDevices.Rom().Font16;
        string[] lines = ["啊阿埃挨哎唉哀皑", "主要生产液晶模块", "汇聚焦点精品至上", "鼢鼬鼯鼹鼷鼽鼾齄"];
        variants.TimeBlends("hanzi", blend => Lines(canvas, lines, rom, 0, blend));
        Rounds.Time("hanzi-hidden", () => Lines(canvas, lines, rom, 100, Blend.Opaque));

        string[] ownLines = ["温度湿气模式设定时间", "室内外风速加热制冷自", "动手关闭开启电池量低", "高中日期年月周报警错", "误返回确认取消菜单亮"];
        Font own = FontOfNoise(12, 12, string.Concat(ownLines));
        variants.TimeBlends("hanzi-own", blend => Lines(canvas, ownLines, own, 0, blend));
    }

    public static Font FontOfNoise(int width, int height, string characters)
    {
        int pages = (height + 7) / 8;
        byte[] glyphs = Variants.Noise(characters.Length * width * pages);

        // As in any real font, the rows below a cell are blank.
        for (int at = 0; at < glyphs.Length; at++)
        {
            glyphs[at] &= (byte)(at / width % pages == pages - 1 ? 0xFF >> ((pages * 8) - height) : 0xFF);
        }

        return new BitmapFont(width, height, characters, glyphs);
    }

    private static void Screen(Canvas canvas, Font font, int x, int top, Blend blend, Align align)
    {
        for (int y = top; y <= 56; y += 8)
        {
            canvas.DrawText(Line, font, x, y, blend, align);
        }
    }

    private static void Lines(Canvas canvas, string[] lines, Font font, int y, Blend blend)
    {
        int height = font.Height;
        foreach (string line in lines)
        {
            canvas.DrawText(line, font, 0, y, blend);
            y += height;
        }
    }
}
