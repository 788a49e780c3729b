namespace CogFirmware.Bench.Converters;

/// <summary>A mirroring of a picture.</summary>
internal sealed record Flip(bool LeftToRight, bool TopToBottom)
{
    public static IReadOnlyDictionary<string, Flip> ByName { get; } = new Dictionary<string, Flip>
    {
        ["none"] = new(false, false),
        ["horizontal"] = new(true, false),
        ["vertical"] = new(false, true),
        ["both"] = new(true, true),
    };

    public Picture Apply(Picture picture) => new(picture.Width, picture.Height, (x, y) =>
        picture[LeftToRight ? picture.Width - 1 - x : x, TopToBottom ? picture.Height - 1 - y : y]);
}
