namespace CogFirmware.Bench.Runs;

/// <summary>A glass that shows pictures, and a camera that looks at it: live, or from a recording.</summary>
internal interface IPictureBench : IFrameSource
{
    /// <summary>Returns when the picture is on the glass.</summary>
    /// <exception cref="ByEyeException">The board does not show it.</exception>
    void Show(BoardCommand picture);
}
