namespace CogFirmware.Bench.Camera;

/// <summary>What can make a bench harder for <see cref="SimulatedCamera"/>. By default it has none of them.</summary>
public sealed record BenchHabits
{
    /// <summary>The width of the bare glass between the dots and the bezel.</summary>
    public float BareDots { get; init; } = 5;

    /// <summary>The depth of the light's ripple, from 0 to 1.</summary>
    public float Flicker { get; init; }

    /// <summary>How long the focus is soft after each new picture.</summary>
    public int HuntMs { get; init; }

    /// <summary>The light on the bench around the panel, as a multiple of the usual.</summary>
    public float RoomLight { get; init; } = 1;

    public bool IsMirrored { get; init; }

    /// <summary>Whether a slanting line is printed on the protective film.</summary>
    public bool HasLineOnFilm { get; init; }
}
