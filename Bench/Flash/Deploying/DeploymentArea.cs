namespace CogFirmware.Bench.Flash;

/// <summary>The part of a board's flash that holds the image. nanoff does not check that an image fits.</summary>
internal static class DeploymentArea
{
    private const int Kibibyte = 1024;

    // From the firmware's partition tables and the STM32's linker script, by rising size of flash.
    private static readonly Dictionary<string, (int FlashMegabytes, int Kibibytes)[]> Layouts = new()
    {
        ["ESP32"] = [(2, 64), (4, 1792), (8, 2752)],
        ["ESP32_C3"] = [(2, 64), (4, 1984)],
        ["ESP32_S3"] = [(4, 1984), (8, 2944)],
        ["ST_STM32F769I_DISCOVERY"] = [(2, 1280)],
    };

    /// <summary>Whether the image fits whatever flash the board has. A board that is not listed here has no limit.</summary>
    public static bool AlwaysFits(FlashBoard board, NanoImage image) => LayoutsOf(board).All(layout => Fits(image, layout));

    /// <param name="board">The kind of board.</param>
    /// <param name="image">The image of any program.</param>
    /// <param name="flashMegabytes">The size of the board's flash, or null to take the largest.</param>
    public static void RequireRoom(FlashBoard board, NanoImage image, int? flashMegabytes = null)
    {
        (int FlashMegabytes, int Kibibytes)[] layouts = LayoutsOf(board);
        var own = layouts.LastOrDefault(layout => layout.FlashMegabytes <= (flashMegabytes ?? int.MaxValue));
        if (layouts.Length == 0 || Fits(image, own))
        {
            return;
        }

        string which = flashMegabytes == null ? "is at most" : $"with {flashMegabytes} MB of flash is";
        string cure = layouts.Any(layout => Fits(image, layout))
            ? $"It needs a board with {FlashNeeded(board, image)} MB of flash or more."
            : "Make the program smaller.";
        throw new InputException(
            $"The image does not fit: it has {image.Bytes.Length} bytes, and the deployment area of the "
            + $"{board.Profile.Name} {which} {own.Kibibytes * Kibibyte} bytes. {cure}");
    }

    /// <summary>The least flash, in megabytes, that has room for an image that fits the largest.</summary>
    public static int FlashNeeded(FlashBoard board, NanoImage image) =>
        LayoutsOf(board).First(layout => Fits(image, layout)).FlashMegabytes;

    private static (int FlashMegabytes, int Kibibytes)[] LayoutsOf(FlashBoard board) =>
        Layouts.GetValueOrDefault(board.Profile.Firmware, []);

    private static bool Fits(NanoImage image, (int FlashMegabytes, int Kibibytes) layout) =>
        image.Bytes.Length <= layout.Kibibytes * Kibibyte;
}
