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

    /// <summary>Whether the bench has changed, so that the camera must see the approved unit again.</summary>
    public bool NeedsApprovedUnit => Reason == NameOf(Advice.CameraChanged) || Reason == NameOf(Advice.LightChanged);

    public static string NameOf(Advice advice) => JsonNamingPolicy.KebabCaseLower.ConvertName(advice.ToString());
}
