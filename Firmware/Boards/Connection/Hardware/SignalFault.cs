using System;
using System.IO;

namespace CogFirmware.Boards;

/// <summary>The exceptions of nanoFramework's native drivers have no text, so these add the name of the signal.</summary>
internal static class SignalFault
{
    public static IOException CannotOpen(string signal, Exception cause) =>
        new("Cannot open " + signal + ". Is it in use, or not on this board? " + Problem.Describe(cause), cause);

    public static IOException CannotUse(string signal, Exception cause) =>
        new("A transfer failed on " + signal + ". " + Problem.Describe(cause), cause);
}
