using System;
using System.Collections.Generic;
using System.Device.Gpio;
using System.Threading;

namespace CogFirmware.Simulator;

/// <summary>A board's pins. As on nanoFramework, a pin that becomes an output goes low, and an input cannot be written.</summary>
public sealed class SimulatedGpioDriver : GpioDriver
{
    private readonly Dictionary<int, Line> _lines = [];

    protected override int PinCount => 256;

    /// <summary>The wire on a pin, to which the rest of the simulation connects.</summary>
    public Line this[int pin] => _lines.TryGetValue(pin, out Line? line) ? line : _lines[pin] = new Line();

    protected override void OpenPin(int pinNumber)
    {
        // Like nanoFramework's, this exception does not say which pin it is about.
        if (this[pinNumber].IsReserved)
        {
            throw new InvalidOperationException();
        }

        this[pinNumber].IsReserved = true;
    }

    // A closed pin has no pull: it floats.
    protected override void ClosePin(int pinNumber)
    {
        this[pinNumber].IsReserved = false;
        SetPinMode(pinNumber, PinMode.Input);
    }

    protected override void SetPinMode(int pinNumber, PinMode mode)
    {
        Line line = this[pinNumber];
        line.Mode = mode;
        line.OnDirection?.Invoke(mode == PinMode.Output);
        if (mode == PinMode.Output)
        {
            Write(pinNumber, PinValue.Low);
        }
    }

    protected override PinMode GetPinMode(int pinNumber) => this[pinNumber].Mode;

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) =>
        this[pinNumber].Source?.Invoke() ?? this[pinNumber].Mode == PinMode.InputPullUp;

    protected override void Write(int pinNumber, PinValue value)
    {
        Line line = this[pinNumber];
        if (line.Mode != PinMode.Output)
        {
            throw new InvalidOperationException($"Pin {pinNumber} is not an output.");
        }

        line.High = value == PinValue.High;
        line.OnLevel?.Invoke(line.High);
    }

    protected override WaitForEventResult WaitForEvent(
        int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw NoEvents();

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw NoEvents();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw NoEvents();

    private static NotSupportedException NoEvents() => new("The simulated pins are polled; they raise no events.");

    public sealed class Line
    {
        public PinMode Mode { get; set; }

        /// <summary>Whether the pin is open, or is taken by something else.</summary>
        public bool IsReserved { get; set; }

        public bool IsDriven => Mode == PinMode.Output;

        /// <summary>The level that the board last drove.</summary>
        public bool High { get; set; }

        public Action<bool>? OnLevel { get; set; }

        /// <summary>Told true when the board starts to drive the wire, and false when it lets go.</summary>
        public Action<bool>? OnDirection { get; set; }

        /// <summary>The level that the outside drives, or null while it leaves the wire to its pull resistor.</summary>
        public Func<bool?>? Source { get; set; }
    }
}
