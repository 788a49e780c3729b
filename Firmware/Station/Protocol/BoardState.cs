using System;

namespace CogFirmware.Station;

/// <summary>What a board is doing, as a status gives it.</summary>
internal enum BoardState
{
    /// <summary>A screen of the demo is on show.</summary>
    Demo,

    /// <summary>A pattern that the console asked for is on show.</summary>
    Show,

    /// <summary>The panel is off, and may be changed.</summary>
    Ready,

    /// <summary>A unit has started, but no step can be answered yet.</summary>
    Busy,

    /// <summary>A step is on show, and waits for an answer.</summary>
    Step,

    /// <summary>The step has failed, and the walking line is running.</summary>
    Walk,

    /// <summary>The step has failed, and waits for the class of its defect.</summary>
    Failing,

    /// <summary>The steps are done, and the glass shows a code that must be typed.</summary>
    Code,

    /// <summary>The unit is over, and its verdict is on show.</summary>
    Verdict,

    /// <summary>A picture for a camera is on show in place of the step.</summary>
    Picture,
}

internal static class BoardStates
{
    /// <summary>Its word in the protocol.</summary>
    public static string Name(this BoardState value) => value switch
    {
        BoardState.Demo => "demo",
        BoardState.Show => "show",
        BoardState.Ready => "ready",
        BoardState.Busy => "busy",
        BoardState.Step => "step",
        BoardState.Walk => "walk",
        BoardState.Failing => "failing",
        BoardState.Code => "code",
        BoardState.Verdict => "verdict",
        BoardState.Picture => "picture",
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };
}
