using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Runs;

/// <summary>What the camera has learnt from an approved unit. It holds only for the bench on which it was learnt.</summary>
/// <param name="SettleMs">How long the crystal, the focus and the exposure take to settle on a new picture.</param>
internal sealed record ApprovedUnit(ApprovedGlass Glass, int SettleMs)
{
    /// <summary>The crosstalk that this bench shows on good glass. Null if it could not be measured.</summary>
    public double? Crosstalk { get; init; }

    /// <summary>The pages of the ROM's text. Null if there is no ROM, or the camera did not see the text.</summary>
    public byte[]? RomText { get; init; }

    /// <summary>The volume with the most contrast. Null if none was found within the sweep.</summary>
    public Estimate? Peak { get; init; }
}
