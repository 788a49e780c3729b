using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HarfBuzzSharp;

namespace CogFirmware.Bench.Converters;

/// <summary>Collects the outline that HarfBuzz draws, as straight edges, in the font's units and with y upwards.</summary>
/// <remarks>HarfBuzzSharp has no methods for drawing, so this calls HarfBuzz itself.</remarks>
internal static unsafe partial class GlyphOutline
{
    private const int StepsPerCurve = 8;
    private const int MostEdges = 50_000;

    // Given only these two functions, HarfBuzz makes each curve a cubic one. It closes each figure with a line.
    private static readonly Lazy<nint> Functions = new(() =>
    {
        nint functions = CreateFunctions();
        SetLineFunction(functions, &Line, 0, 0);
        SetCurveFunction(functions, &Curve, 0, 0);
        return functions;
    });

    /// <returns>Null if the outline is damaged, or if the font has no outlines.</returns>
    public static List<(Vector2 From, Vector2 To)>? Read(Font font, int glyph)
    {
        List<(Vector2 From, Vector2 To)> edges = [];
        using var handle = new GCHandle<List<(Vector2, Vector2)>>(edges);
        bool isDrawn = Draw(font.Handle, glyph, Functions.Value, GCHandle<List<(Vector2, Vector2)>>.ToIntPtr(handle)) != 0;
        return isDrawn && edges.Count < MostEdges ? edges : null;
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Line(nint functions, nint edges, Pen* pen, float x, float y, nint unused) =>
        Add(edges, pen->Place, new Vector2(x, y));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Curve(
        nint functions, nint edges, Pen* pen, float x1, float y1, float x2, float y2, float x, float y, nint unused)
    {
        Vector2 from = pen->Place;
        for (int step = 1; step <= StepsPerCurve; step++)
        {
            float done = (float)step / StepsPerCurve;
            float left = 1 - done;
            Vector2 pull = 3 * left * done * ((left * new Vector2(x1, y1)) + (done * new Vector2(x2, y2)));
            Vector2 to = (left * left * left * pen->Place) + pull + (done * done * done * new Vector2(x, y));
            Add(edges, from, to);
            from = to;
        }
    }

    private static void Add(nint handle, Vector2 from, Vector2 to)
    {
        List<(Vector2, Vector2)> edges = GCHandle<List<(Vector2, Vector2)>>.FromIntPtr(handle).Target;
        if (from != to && edges.Count < MostEdges)
        {
            edges.Add((from, to));
        }
    }

    [LibraryImport(OpenTypeFace.Library, EntryPoint = "hb_draw_funcs_create")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial nint CreateFunctions();

    [LibraryImport(OpenTypeFace.Library, EntryPoint = "hb_draw_funcs_set_line_to_func")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial void SetLineFunction(
        nint functions, delegate* unmanaged[Cdecl]<nint, nint, Pen*, float, float, nint, void> line, nint data, nint destroy);

    [LibraryImport(OpenTypeFace.Library, EntryPoint = "hb_draw_funcs_set_cubic_to_func")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial void SetCurveFunction(
        nint functions,
        delegate* unmanaged[Cdecl]<nint, nint, Pen*, float, float, float, float, float, float, nint, void> curve,
        nint data,
        nint destroy);

    [LibraryImport(OpenTypeFace.Library, EntryPoint = "hb_font_draw_glyph_or_fail")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial int Draw(nint font, int glyph, nint functions, nint edges);

    /// <summary>The start of HarfBuzz's hb_draw_state_t.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Pen(int IsDown, Vector2 FigureStart, Vector2 Place);
}
