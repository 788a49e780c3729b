using System.Reflection;
using System.Runtime.InteropServices;

namespace CogFirmware.Bench;

/// <summary>Finds out whether a native library loads, before any of its classes would fail on that.</summary>
public static class NativeCode
{
    /// <param name="library">The name of its file, without the ending.</param>
    /// <param name="user">The assembly that calls it.</param>
    /// <param name="purpose">What it reads.</param>
    public static void Require(string library, Assembly user, string purpose)
    {
        if (!NativeLibrary.TryLoad(library, user, searchPath: null, out _))
        {
            throw new InputException(
                $"Reading {purpose} needs the library {library}, which does not load on this system "
                + $"({RuntimeInformation.RuntimeIdentifier}). cog has it for Windows, for macOS, and for Linux with glibc on x64 "
                + "or Arm. If this is one of those, install cog again.");
        }
    }
}
