using System;
using CogFirmware.Display;

namespace CogFirmware.Boards;

/// <summary>A board's pins and limits. <see cref="KnownBoards"/> has one for each board.</summary>
internal sealed class BoardProfile(string name, PinNames names)
{
    /// <summary>What <c>cog flash --board</c> calls it.</summary>
    public string Name => name;

    public PinNames Names => names;

    /// <summary>The name of nanoFramework's firmware for it. An ESP32's has variants, whose names start with this.</summary>
    public string Firmware { get; init; } = "";

    /// <summary>The chip's pins are numbered from 0 to one less than this.</summary>
    public int PinCount { get; init; }

    /// <summary>The pins in that range that the chip lacks. Lists of pins are text, as in <see cref="PinGroup"/>.</summary>
    public string Missing { get; init; } = "";

    public string InputOnly { get; init; } = "";

    public string NoPullUp { get; init; } = "";

    /// <summary>Pins that are refused, because the board already uses them.</summary>
    public PinGroup[] Taken { get; init; } = [];

    /// <summary>Pins that are allowed, but work only on some boards or with care.</summary>
    public PinGroup[] Risky { get; init; } = [];

    /// <summary>The pins of COM1, on a chip that deploys over them whenever no PC is on its own USB port.</summary>
    public string BridgePins { get; init; } = "";

    /// <summary>The signals whose pins the nanoFramework firmware fixes.</summary>
    public PinMap Fixed { get; init; } = new();

    /// <summary>The usual pins for SPI and I2C.</summary>
    public PinMap SerialPins { get; init; } = new();

    /// <summary>The usual pins for 6800 and 8080, or null where the board has too few.</summary>
    public PinMap? ParallelPins { get; init; }

    public int SpiBusId { get; init; } = 1;

    public int I2cBusId { get; init; } = 1;

    /// <summary>The serial ports that can carry the console, with a space between. The first is the usual one.</summary>
    public string ConsolePorts { get; init; } = "";

    public bool HasBus(BusKind bus) => ParallelPins != null || !Pinout.IsParallel(bus);

    public PinMap UsualPins(BusKind bus) => new(Pinout.IsParallel(bus) ? ParallelPins ?? SerialPins : SerialPins);

    public bool HasPullUp(int pin) => !PinGroup.Lists(NoPullUp, names.OnChip(pin));

    /// <summary>What a user of this pin should know, or null.</summary>
    public string? RiskOf(int pin) => IsBridgePin(pin)
        ? "is free only if the chip's own USB port, and not a USB-UART bridge, joins it to a PC at reset"
        : PinGroup.RemarkOn(names.OnChip(pin), Risky);

    public bool IsBridgePin(int pin) => PinGroup.Lists(BridgePins, names.OnChip(pin));

    public string NameOf(int pin) => names.Of(pin);

    /// <summary>Refuses, by name, a bus, a port or a pin that this board cannot give.</summary>
    public void Check(Pinout pinout)
    {
        if (!HasBus(pinout.Bus))
        {
            throw new ArgumentException("The " + name + " has too few free pins for the " + BusNames.Of(pinout.Bus) + " bus.");
        }

        CheckPins(pinout, Signal.Res);
        CheckConsole(pinout);
    }

    /// <summary>The part of <see cref="Check"/> that the console needs.</summary>
    public void CheckConsole(Pinout pinout)
    {
        if (pinout.ConsolePort != null && !PinGroup.Lists(ConsolePorts, pinout.ConsolePort))
        {
            throw new ArgumentException(
                "The " + name + " cannot have its console on " + pinout.ConsolePort + ". It can use: " + ConsolePorts + ".");
        }

        CheckPins(pinout, Signal.Tx);
    }

    private void CheckPins(Pinout pinout, Signal first)
    {
        var pins = new PinMap();
        for (Signal signal = first; signal <= Signal.Rx; signal++)
        {
            int pin = pinout[signal];
            if (pin != Pinout.None)
            {
                CheckPin(signal, pin, pins);
                pins[signal] = pin;
            }
            else if (pinout.Uses(signal) && !Signals.IsOptional(signal, pinout.Bus))
            {
                throw new ArgumentException(Signals.NameOf(signal) + " needs a pin.");
            }
        }
    }

    private void CheckPin(Signal signal, int pin, PinMap earlier)
    {
        string? objection = ObjectionTo(signal, pin);
        if (objection != null)
        {
            throw new ArgumentException(Signals.NameOf(signal) + " cannot be on " + NameOf(pin) + ": " + objection + ".");
        }

        for (Signal other = 0; other < signal; other++)
        {
            if (earlier[other] == pin)
            {
                throw new ArgumentException(
                    NameOf(pin) + " is used for both " + Signals.NameOf(other) + " and " + Signals.NameOf(signal) + ".");
            }
        }
    }

    private string? ObjectionTo(Signal signal, int pin)
    {
        string onChip = names.OnChip(pin);
        if (pin < 0 || pin >= PinCount || PinGroup.Lists(Missing, onChip))
        {
            return "the " + name + " has no such pin";
        }

        if (Fixed[signal] != Pinout.None && Fixed[signal] != pin)
        {
            return "the nanoFramework firmware fixes it to " + NameOf(Fixed[signal]);
        }

        if (!Signals.IsInput(signal) && PinGroup.Lists(InputOnly, onChip))
        {
            return "that pin is only an input, and cannot drive";
        }

        string? use = PinGroup.RemarkOn(onChip, Taken);
        return use == null ? null : "that pin " + use;
    }
}
