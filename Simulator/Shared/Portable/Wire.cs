using CogFirmware.Display;

namespace CogFirmware.Simulator;

internal delegate void LevelChanged(bool high);

internal delegate bool LevelSource();

/// <summary>A pin of the driver that leads straight to a model. Only a data line needs the last two arguments.</summary>
internal sealed class Wire(LevelChanged onLevel, LevelSource? source = null, LevelChanged? onOutput = null) : Pin
{
    public override void Write(bool high) => onLevel(high);

    public override bool Read() => source!();

    public override void SetOutput(bool output)
    {
        onOutput!(output);
        if (output)
        {
            onLevel(false);
        }
    }
}
