namespace CogFirmware.Bench.Camera;

/// <summary>What keeps the camera from seeing well.</summary>
public enum Advice
{
    /// <summary>No glass shows the picture. The panel may be dead, the lens covered or the camera frozen.</summary>
    NotFound,

    /// <summary>A part of the glass is outside the frame.</summary>
    CutOff,

    /// <summary>A dot has too few pixels.</summary>
    Closer,
    OutOfFocus,
    Glare,

    /// <summary>The exposure is so high that the bright dots are cut off at white.</summary>
    Clipped,

    /// <summary>The glass is dim, or its dots cast shadows.</summary>
    Unlit,

    /// <summary>A frame shows another picture than its own, or the remains of one.</summary>
    Stale,

    /// <summary>The dots differ from frame to frame for no cause that is known.</summary>
    Noisy,

    /// <summary>The light flickers, and leaves bands in the frames.</summary>
    Flicker,

    /// <summary>The camera is not as it was when it saw the approved unit.</summary>
    CameraChanged,

    /// <summary>The light on the bench is not as it was when the camera saw the approved unit.</summary>
    LightChanged,
}

public static class AdviceText
{
    public static string Sentence(this Advice advice) => advice switch
    {
        Advice.NotFound => "No glass was found. Check that the panel shows the pictures, and that it is in view and sharp.",
        Advice.CutOff => "A part of the glass is outside the frame. Move the camera.",
        Advice.Closer => "Move the camera closer. A dot needs 4 pixels or more.",
        Advice.OutOfFocus => "The glass is out of focus.",
        Advice.Glare => "Glare hides some dots. Shade the glass, or tilt the camera.",
        Advice.Clipped => "The frames are too bright. Lower the camera's exposure.",
        Advice.Unlit => "The glass is dim, or its dots cast shadows. Switch the backlight on.",
        Advice.Stale => "A frame does not show its own picture, or was taken before the picture settled.",
        Advice.Flicker => "The light flickers. Use a steady lamp and backlight, or a longer exposure.",
        Advice.CameraChanged => "The camera has changed since it saw the approved unit. Show it that unit again.",
        Advice.LightChanged => "The light has changed since the camera saw the approved unit. Show it that unit again.",
        _ => "The frames are too noisy. Hold the camera still, and check the light.",
    };
}
