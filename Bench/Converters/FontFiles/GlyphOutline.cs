using System.Numerics;
using SixLabors.Fonts;

namespace CogFirmware.Bench.Converters;

/// <summary>Collects the outline that the font library draws, as straight edges. Units are dots, and y points down.</summary>
internal sealed class GlyphOutline : IGlyphRenderer
{
    private const int StepsPerCurve = 8;

    private Vector2 _start;
    private Vector2 _pen;

    public List<(Vector2 From, Vector2 To)> Edges { get; } = [];

    /// <summary>The top left corner of the first glyph's box, where the library put it.</summary>
    public Vector2? Corner { get; private set; }

    public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters)
    {
        Corner ??= bounds.Location;
        return true;
    }

    public void MoveTo(Vector2 point)
    {
        EndFigure();
        _start = point;
        _pen = point;
    }

    public void LineTo(Vector2 point)
    {
        if (point != _pen)
        {
            Edges.Add((_pen, point));
        }

        _pen = point;
    }

    public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
        CubicBezierTo(Vector2.Lerp(_pen, secondControlPoint, 2 / 3f), Vector2.Lerp(point, secondControlPoint, 2 / 3f), point);

    public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point)
    {
        Vector2 from = _pen;
        for (int step = 1; step < StepsPerCurve; step++)
        {
            float done = (float)step / StepsPerCurve;
            float left = 1 - done;
            Vector2 pull = 3 * left * done * ((left * secondControlPoint) + (done * thirdControlPoint));
            LineTo((left * left * left * from) + pull + (done * done * done * point));
        }

        LineTo(point);
    }

    public void EndFigure() => LineTo(_start);

    public TextDecorations EnabledDecorations() => TextDecorations.None;

    // The remaining calls say nothing about the outline.
    public void BeginFigure()
    {
    }

    public void EndGlyph()
    {
    }

    public void BeginText(in FontRectangle bounds)
    {
    }

    public void EndText()
    {
    }

    public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness)
    {
    }
}
