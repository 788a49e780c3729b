using System;

namespace CogFirmware.Station;

/// <summary>
/// nanoFramework's debugger owns the USB port, and managed code cannot read it. But a debugger may set a program's variables.
/// So the PC writes a line into the fields below, and the replies go out as debug output.
/// </summary>
/// <remarks>
/// The fields are static because those never move, and an array can. The PC finds the first and the last by their names,
/// and takes the others to lie between. So the names and the order are part of the protocol (docs/console.md).
/// </remarks>
internal sealed class DebuggerMailbox : UsbLink
{
    private const int WordBytes = 8;

    // The PC sets the words first, and then the line's length.
    private static long s_length;
#pragma warning disable CS0649, IDE0044 // Only the debugger writes them.
    private static long s_word0, s_word1, s_word2, s_word3, s_word4, s_word5, s_word6, s_word7, s_word8, s_word9,
        s_word10, s_word11, s_word12, s_word13, s_word14, s_word15, s_word16, s_word17, s_word18, s_word19,
        s_word20, s_word21, s_word22, s_word23, s_word24, s_word25, s_word26, s_word27, s_word28, s_word29;
#pragma warning restore CS0649, IDE0044

    public override bool HasLine => s_length != 0;

    public override string TakeLine()
    {
        // The length is cleared first. A line that is written over while it is read then comes again, and is not lost.
        long length = s_length;
        s_length = 0;
        long[] words =
        [
            s_word0, s_word1, s_word2, s_word3, s_word4, s_word5, s_word6, s_word7, s_word8, s_word9,
            s_word10, s_word11, s_word12, s_word13, s_word14, s_word15, s_word16, s_word17, s_word18, s_word19,
            s_word20, s_word21, s_word22, s_word23, s_word24, s_word25, s_word26, s_word27, s_word28, s_word29,
        ];
        var letters = new char[length is > 0 and <= LineReader.LongestLine ? (int)length : 0];
        for (int i = 0; i < letters.Length; i++)
        {
            letters[i] = (char)((words[i / WordBytes] >> (i % WordBytes * 8)) & 0x7F);
        }

        return new string(letters);
    }

    // It is one call, so that no other thread's output can come inside the line.
    public override void WriteLine(string line) => Console.WriteLine(line);
}
