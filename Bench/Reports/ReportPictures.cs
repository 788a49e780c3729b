using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Reports;

/// <summary>The report's drawings, as inline SVG.</summary>
internal sealed class ReportPictures(ModuleChoice module)
{
    private readonly Panel _panel = module.Panel;
    private readonly Step[] _steps = Steps.For(module.Panel.HasFontRom);

    /// <summary>Each pattern once, for any number of units to refer to.</summary>
    public Html Definitions(IEnumerable<string?> steps)
    {
        var expected = new ExpectedPictures(module, RomImage.Load(null));
        HashSet<string?> wanted = [.. steps];
        Html images = Html.Each(_steps.Where(step => wanted.Contains(step.Name)), step => Image(step.Name, expected.Of(step)));
        return Html.Join(
            $"<svg width=\"0\" height=\"0\" style=\"position:absolute;image-rendering:pixelated\" aria-hidden=\"true\">",
            $"<defs>{images}</defs></svg>");
    }

    public bool HasPattern(string? step) => _steps.Any(known => known.Name == step);

    /// <summary>A step's pattern with the located line marked; nothing for an automatic check.</summary>
    public Html Pattern(string? step, string? line, string caption)
    {
        if (!HasPattern(step))
        {
            return Html.None;
        }

        Html mark = line?.Split('-') switch
        {
            [GlassLine.Column, string x] => $"<rect x=\"{x}\" width=\"1\" height=\"100%\" fill=\"#f22\"/>",
            [GlassLine.Row, string y] => $"<rect y=\"{y}\" width=\"100%\" height=\"1\" fill=\"#f22\"/>",
            _ => Html.None,
        };
        return Html.Join(
            $"<figure><svg class=\"glass\" aria-hidden=\"true\" width=\"{_panel.Width}\" height=\"{_panel.Height}\">",
            $"<use href=\"#{step}\"/>{mark}</svg><figcaption>{caption}</figcaption></figure>");
    }

    /// <param name="volumes">In rising order.</param>
    /// <param name="title">For a reader who cannot see the chart.</param>
    public Html Histogram(int[] volumes, string title)
    {
        const double Width = 400;
        const int Floor = 75;
        var sweep = new ContrastSweep(_panel);
        int first = Math.Min(sweep.Lowest, volumes[0]);
        int bars = Math.Max(sweep.Highest, volumes[^1]) - first + 1;
        double pitch = Width / bars;
        var counts = volumes.CountBy(volume => volume).ToDictionary();
        Html Bar(int volume)
        {
            int count = counts.GetValueOrDefault(volume);
            double middle = (volume - first + 0.5) * pitch;
            double height = Math.Ceiling(60.0 * count / counts.Values.Max());
            int? countLabel = count is > 0 and < 1000 ? count : null;
            int? axisLabel = (volume - _panel.Volume) % 2 == 0 ? volume : null;
            int weight = volume == _panel.Volume ? 700 : 400;
            double left = middle - (0.4 * pitch);
            return Html.Join(
                $"<rect x=\"{left:0.#}\" y=\"{Floor - height}\" width=\"{0.8 * pitch:0.#}\" height=\"{height}\"/>",
                $"<text x=\"{middle:0.#}\" y=\"{Floor - height - 3}\">{countLabel}</text>\n",
                $"<text x=\"{middle:0.#}\" y=\"{Floor + 14}\" font-weight=\"{weight}\">{axisLabel}</text>");
        }

        return Html.Join(
            $"<svg class=\"chart\" role=\"img\" aria-label=\"{title}\" viewBox=\"0 0 {Width} {Floor + 18}\">",
            Html.Each(Enumerable.Range(first, bars), Bar),
            $"<path d=\"M0 {Floor}H{Width}\" stroke=\"#555\"/></svg>");
    }

    private static Html Image(string id, Picture picture)
    {
        string png = Convert.ToBase64String(LcdPainter.Thumbnail(picture).ToPng());
        (int width, int height) = (picture.Width, picture.Height);
        return $"<image id=\"{id}\" width=\"{width}\" height=\"{height}\" href=\"data:image/png;base64,{png}\"/>";
    }
}
