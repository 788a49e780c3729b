using System.Device.Gpio;

namespace CogFirmware.Display;

internal sealed class GpioLine : Pin
{
    private readonly GpioController _gpio;
    private readonly GpioPin _pin;

    // PinValue.High and Low each build an object on every use.
    private readonly PinValue _high = PinValue.High;
    private readonly PinValue _low = PinValue.Low;
    private bool _closed;

    /// <summary>Opens an output. It starts low, so one that idles high is raised at once.</summary>
    public GpioLine(GpioController gpio, int number, bool high = false)
    {
        _gpio = gpio;
        _pin = gpio.OpenPin(number, PinMode.Output);
        Write(high);
    }

    public override void Write(bool high) => _pin.Write(high ? _high : _low);

    public override bool Read() => _pin.Read() == _high;

    public override void SetOutput(bool output)
    {
        // The pull-down makes an empty socket read as zeros, not as the charge left by the last write.
        _pin.SetPinMode(output ? PinMode.Output : PinMode.InputPullDown);
#if !NANOFRAMEWORK_1_0
        if (output)
        {
            Write(false);
        }
#endif
    }

    public override void Close()
    {
        if (!_closed)
        {
            _closed = true;
            _gpio.ClosePin(_pin.PinNumber);
        }
    }
}
