namespace CogFirmware.Tests;

internal delegate void LevelChanged(bool high);

internal delegate bool LevelSource();

internal sealed class Wire(LevelChanged onLevel, LevelSource source = null, LevelChanged onOutput = null) : Pin
{
    public override void Write(bool high) => onLevel(high);

    public override bool Read() => source();

    public override void SetOutput(bool output)
    {
        onOutput(output);
        if (output)
        {
            onLevel(false);
        }
    }
}
