using System.Runtime.CompilerServices;

namespace CogFirmware.Bench.Camera;

internal static class Speed
{
    /// <summary>For inner loops. The runtime first runs a slow build of each method, and one unit is over too soon.</summary>
    public const MethodImplOptions AtOnce = MethodImplOptions.AggressiveOptimization;
}
