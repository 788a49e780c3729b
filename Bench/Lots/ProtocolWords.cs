namespace CogFirmware.Bench.Lots;

internal static class ProtocolWords
{
    /// <summary>The value that has this word in the protocol, or null.</summary>
    public static T? Parse<T>(string? word, Func<T, string> nameOf)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(value => nameOf(value) == word).Cast<T?>().FirstOrDefault();
}
