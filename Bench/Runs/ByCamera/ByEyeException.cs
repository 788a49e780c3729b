using System.Text.Json;
using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Runs;

/// <summary>The camera gives up on a unit. It then passes nothing, and a person judges every step.</summary>
/// <param name="reason">A word for the lot file. words.json has its sentence, under "eye." and this word.</param>
internal sealed class ByEyeException(string reason) : Exception(reason)
{
    public ByEyeException(Advice advice)
        : this(NameOf(advice))
    {
    }

    public string Reason => Message;

    public static string NameOf(Advice advice) => JsonNamingPolicy.KebabCaseLower.ConvertName(advice.ToString());
}
