using System;

namespace CogFirmware.Display;

/// <summary>Argument checks whose messages read the same on a board and on the desktop.</summary>
internal static class Require
{
    public static void InRange(string name, int value, int lowest, int highest)
    {
        if (value < lowest || value > highest)
        {
            throw new ArgumentException(name + " must be " + lowest + " to " + highest + ", not " + value + ".");
        }
    }
}
