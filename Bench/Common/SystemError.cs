namespace CogFirmware.Bench;

/// <summary>The operating systems' error numbers, in words. See <see cref="Failure"/>.</summary>
internal static class SystemError
{
    public const string NoPermission = "you have no permission for it.";

    // On Windows, .NET puts the system's number in the low half of an HRESULT that has this high half.
    private const uint WindowsFacility = 0x8007;

    // The numbers are those of errno.h on Linux and macOS, and of winerror.h on Windows.
    private static readonly (string Cause, int[] Linux, int[] MacOs, int[] Windows)[] Known =
    [
        ("there is no such file.", [2], [2], [2, 3]),
        (NoPermission, [1, 13], [1, 13], [5]),
        ("the disk is full.", [28], [28], [39, 112]),
        ("your share of the disk is full.", [122], [69], [1295]),
        ("the disk is read-only.", [30], [30], [19]),
        ("it is in use by another program. Close that, and try again.", [11, 16, 26], [16, 26, 35], [32, 33, 1224]),
        ("a file of that name is already there.", [17], [17], [80, 183]),
        ("it is a folder.", [21], [21], []),
        ("a part of its path is a file, not a folder.", [20], [20], [267]),
        ("it is a link that leads back to itself.", [40], [62], [1921]),
        ("the disk does not allow that name or that use.", [22], [22], [123, 161]),
        ("too many files are open.", [23, 24], [23, 24], [4]),
        ("the disk or device failed, or was unplugged.", [5], [5], [21, 23, 1117, 1167]),
        ("it is not a file, or its device is gone.", [6, 19], [6, 19], []),
        ("its network drive cannot be reached.", [112, 116], [64, 70], [53, 59, 64, 67]),
        ("the program that was reading it has ended.", [32], [32], [109, 232]),
        ("it is not a program for this computer.", [8], [8, 86], [193, 216]),
        ("there is not enough memory.", [12], [12], [8, 14]),
    ];

    /// <param name="code">An error number of this system, or the HResult of an IOException.</param>
    public static string Cause(int code)
    {
        bool isWindowsResult = (uint)code >> 16 == WindowsFacility;
        int number = isWindowsResult ? code & 0xFFFF : code;
        foreach ((string cause, int[] linux, int[] macOs, int[] windows) in Known)
        {
            int[] numbers = isWindowsResult || OperatingSystem.IsWindows() ? windows : OperatingSystem.IsMacOS() ? macOs : linux;
            if (numbers.Contains(number))
            {
                return cause;
            }
        }

        return number > 0 ? $"the system refused, with its error number {number}." : "the system could not read or write it.";
    }
}
