namespace CogFirmware.Station;

internal enum Phase
{
    /// <summary>The demo has the panel.</summary>
    Off,

    /// <summary>Powered down, so that the panel can be changed.</summary>
    Ready,
    Checks,

    /// <summary>The glass says what to look for in the step that is coming.</summary>
    Caption,
    Step,

    /// <summary>A picture for a camera is on show in place of the step, which cannot be passed meanwhile.</summary>
    Picture,

    /// <summary>The step has failed, and the glass offers the walking line.</summary>
    Offer,
    Walk,

    /// <summary>The step has failed, and the glass asks whether that is major or minor.</summary>
    Classify,

    /// <summary>The steps are done, and the glass shows a code. Typing it proves that the panel has a picture.</summary>
    Code,
    Verdict,

    /// <summary>The next unit must wait: the PC has not saved the last result.</summary>
    Unsaved,
}
