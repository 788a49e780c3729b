using System;

namespace CogFirmware.Boards;

internal static class Problem
{
    public const string OutOfMemory = "The board ran out of memory.";

    /// <summary>What to tell a person. The runtime's own exceptions have only the name of their type as their text.</summary>
    public static string Describe(Exception problem) => problem is OutOfMemoryException ? OutOfMemory : problem.Message;
}
