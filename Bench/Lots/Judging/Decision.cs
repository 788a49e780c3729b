namespace CogFirmware.Bench.Lots;

internal enum Decision
{
    /// <summary>The plan needs more units.</summary>
    Incomplete,

    /// <summary>The plan accepts the lot, both as it stands and at its worst.</summary>
    Accept,
    Reject,

    /// <summary>The plan does not reject the lot as it stands, but does at its worst; or its file cannot be trusted.</summary>
    Hold,
}

internal static class Decisions
{
    /// <summary>Its word in reports.</summary>
    public static string Name(this Decision decision) => decision.ToString().ToLowerInvariant();
}
