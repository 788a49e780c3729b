namespace CogFirmware.Boards;

/// <summary>A pin for each signal. A signal that is given none has <see cref="Pinout.None"/>.</summary>
internal sealed class PinMap
{
    private readonly int[] _pins = new int[(int)Signal.Rx + 1];

    public PinMap()
    {
        for (int i = 0; i < _pins.Length; i++)
        {
            _pins[i] = Pinout.None;
        }
    }

    public PinMap(PinMap basis) => System.Array.Copy(basis._pins, _pins, _pins.Length);

    public int this[Signal signal]
    {
        get => _pins[(int)signal];
        set => _pins[(int)signal] = value;
    }
}
