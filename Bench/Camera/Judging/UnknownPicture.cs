namespace CogFirmware.Bench.Camera;

/// <summary>The glass switches, but the random picture was not found on it. Is that the unit's fault, or the camera's?</summary>
internal static class UnknownPicture
{
    /// <returns>Null only if the whole glass is in view, and shows sharp dots that are none of our pictures.</returns>
    public static Advice? Excuse(
        Outline outline, DotGrid grid, CameraFrame[] randoms, Map[] signs, CameraFrame allOn, CameraFrame allOff)
    {
        if (!outline.IsInside(allOn, border: 2 * grid.PixelsPerDot))
        {
            return Advice.CutOff;
        }

        if (outline.Filled is < 0.9f or > 1.15f || !outline.HasShapeOf(grid.Columns, grid.Rows, leeway: 1.3f))
        {
            return Advice.NotFound;
        }

        if (grid.PixelsPerDot < 3.5f)
        {
            return Advice.Closer;
        }

        if (GridFitter.Within(randoms[0], outline, signs[2]) is not null
            || GridFitter.Within(randoms[2], outline, signs[2]) is not null)
        {
            return Advice.Stale;
        }

        // Sharp random dots differ from their neighbours by nearly half of the step from off to on.
        (float on, float off) = (grid.OverBare(allOn), grid.OverBare(allOff));
        float sharp = Math.Abs(on - off) / (on + off);
        float[] details = [.. randoms.Select(frame => DetailOf(grid.Read(frame)) / Math.Max(sharp, 0.1f))];
        return details.Min() > 0.4f ? null : details.Max() > 2 * details.Min() ? Advice.Stale : Advice.OutOfFocus;
    }

    private static float DetailOf(Map light) =>
        light.With(light.LocalMean(1), (value, mean) => Math.Abs(value - mean) / (mean + 0.002f)).Values.Median();
}
