using System;
using System.IO;
using CogFirmware.Station;

namespace CogFirmware.Simulator;

/// <summary>
/// The board's end of the console, in memory. It has the faults of nanoFramework's serial ports that docs/upstream.md lists:
/// the receive buffer's, and the two that follow when an ESP32 closes a port.
/// </summary>
internal sealed class SimulatedUart(VirtualClock time) : SerialLink
{
    private const int FifoBytes = 128;

    // Ten bits at 115,200 baud.
    private const int ByteMicroseconds = 87;

    private byte[] _input = [];
    private int _next;
    private int _onTheWire;
    private byte[] _output = [];
    private long _allSentAt;
    private bool _wasClosed;

    public bool IsBroken { get; set; }

    /// <summary>Set by a read while bytes arrive. Until the port is closed, the last byte to arrive is kept back.</summary>
    public bool IsOutOfStep { get; set; }

    public override int Waiting
    {
        get
        {
            FailIfBroken();
            int arrived = _input.Length - _onTheWire - _next;
            return IsOutOfStep && arrived > 0 ? arrived - 1 : arrived;
        }
    }

    private int InFifo =>
        _allSentAt > time.Microseconds ? (int)((_allSentAt - time.Microseconds + ByteMicroseconds - 1) / ByteMicroseconds) : 0;

    /// <summary>Gives bytes to the board.</summary>
    public void Deliver(byte[] bytes)
    {
        _input = Join(_input, _next, bytes);
        _next = 0;
    }

    /// <summary>Takes the bytes that the board has written since the last call.</summary>
    public byte[] Collect()
    {
        byte[] bytes = _output;
        _output = [];
        return bytes;
    }

    /// <summary>Gives text to the board, one byte for each character.</summary>
    public void Send(string text)
    {
        char[] chars = text.ToCharArray();
        var bytes = new byte[chars.Length];
        for (int i = 0; i < chars.Length; i++)
        {
            bytes[i] = (byte)chars[i];
        }

        Deliver(bytes);
    }

    /// <summary>Sends bytes that arrive only as <see cref="Arrive"/> is called.</summary>
    public void SendSlowly(string text)
    {
        Send(text);
        _onTheWire += text.Length;
    }

    /// <returns>Whether more are on their way.</returns>
    public bool Arrive(int count)
    {
        _onTheWire = count < _onTheWire ? _onTheWire - count : 0;
        return _onTheWire > 0;
    }

    /// <summary>Like <see cref="Collect"/>, with one character for each byte.</summary>
    public string TakeOutput()
    {
        byte[] bytes = Collect();
        var chars = new char[bytes.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            chars[i] = (char)bytes[i];
        }

        return chars.Length == 0 ? "" : new string(chars);
    }

    public override int Read(byte[] buffer, int count)
    {
        IsOutOfStep |= _onTheWire > 0;
        for (int i = 0; i < count; i++)
        {
            buffer[i] = _input[_next++];
        }

        return count;
    }

    public override void Write(byte[] bytes, int offset, int count)
    {
        FailIfBroken();

        // After a close, what does not fit the FIFO is read from the array too late. Here it comes out as zeros.
        int room = InFifo < FifoBytes ? FifoBytes - InFifo : 0;
        var sent = new byte[count];
        Array.Copy(bytes, offset, sent, 0, _wasClosed && room < count ? room : count);
        _output = Join(_output, 0, sent);
        _allSentAt = (_allSentAt > time.Microseconds ? _allSentAt : time.Microseconds) + ((long)count * ByteMicroseconds);
    }

    public override void Close()
    {
        var sent = new byte[InFifo < _output.Length ? _output.Length - InFifo : 0];
        Array.Copy(_output, sent, sent.Length);
        _output = sent;
        _allSentAt = 0;
        _wasClosed = true;
        _next = _input.Length - _onTheWire;
        IsOutOfStep = false;
    }

    private static byte[] Join(byte[] first, int from, byte[] second)
    {
        int kept = first.Length - from;
        var joined = new byte[kept + second.Length];
        Array.Copy(first, from, joined, 0, kept);
        Array.Copy(second, 0, joined, kept, second.Length);
        return joined;
    }

    private void FailIfBroken()
    {
        if (IsBroken)
        {
            throw new IOException("The UART broke.");
        }
    }
}
