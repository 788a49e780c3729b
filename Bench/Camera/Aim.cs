using System.Numerics;

namespace CogFirmware.Bench.Camera;

/// <summary>What one frame of <see cref="CameraPattern.RandomA"/> says about where the camera points.</summary>
/// <param name="View">Null if the glass was not found.</param>
/// <param name="Advice">Empty if the view is good.</param>
public sealed record Aim(GlassView? View, IReadOnlyList<Advice> Advice)
{
    /// <summary>The picture's corners in the frame, from its top left. Empty if the glass was not found.</summary>
    public IReadOnlyList<Vector2> Outline => View?.Corners ?? [];

    /// <summary>Finds the glass at any turn. Call it while a person aims the camera, and at the start of each unit.</summary>
    /// <param name="earlier">The last view, if there is one. It makes the search quicker.</param>
    public static Aim At(CameraFrame frame, int columns, int rows, GlassView? earlier = null) =>
        Near(frame, columns, rows, earlier?.Grid);

    internal static Aim Near(CameraFrame frame, int columns, int rows, DotGrid? earlier)
    {
        CameraJudge.CheckGlassSize(columns, rows);
        var signs = Map.Signs(CameraPattern.RandomA.Draw(columns, rows));
        FittedGrid? fitted = earlier is null ? null : GridFitter.Near(frame, earlier, signs);
        fitted ??= Search(frame, signs);
        if (fitted is null)
        {
            return new Aim(null, [Camera.Advice.NotFound]);
        }

        var view = new GlassView(frame, fitted, signs);
        return new Aim(view, view.Advice);
    }

    /// <param name="tried">Outlines in which the picture was already looked for.</param>
    internal static FittedGrid? Search(CameraFrame frame, Map signs, params List<Outline> tried)
    {
        const int MostGuesses = 8;
        foreach (Outline outline in GlassFinder.ByDetail(frame)
            .Where(outline => outline.Filled > 0.6f && outline.HasShapeOf(signs.Width, signs.Height, leeway: 1.6f))
            .Take(MostGuesses))
        {
            // A search reaches several dots, so one in nearly the same outline would end in the same way.
            float nearPixels = 3 * MathF.Sqrt(outline.Area / signs.Values.Length);
            if (tried.Any(other => other.IsNear(outline, nearPixels)))
            {
                continue;
            }

            if (GridFitter.Within(frame, outline, signs) is { } fitted)
            {
                return fitted;
            }

            tried.Add(outline);
        }

        return null;
    }
}
