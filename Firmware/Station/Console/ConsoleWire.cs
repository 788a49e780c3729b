using System;
using CogFirmware.Boards;

namespace CogFirmware.Station;

/// <summary>
/// The console's UART, used so that it keeps working. It never throws: a fault is reported once, and the port is opened
/// again later. Both of the station's threads may write.
/// </summary>
/// <remarks>
/// nanoFramework takes bytes out of its receive buffer with no lock. A byte that arrives at that moment can leave the buffer
/// out of step until the port is opened again. So bytes are read only while none are arriving.
/// </remarks>
internal sealed class ConsoleWire(Fixture fixture)
{
    private const int RetryMs = 1000;

    private readonly Alarm _retry = new(fixture);
    private SerialLink? _link;
    private int _waitingBefore;
    private bool _failed;
    private bool _complained;

    /// <summary>Whether bytes have arrived that have not been read.</summary>
    public bool HasInput
    {
        get
        {
            lock (this)
            {
                return Waiting() > 0;
            }
        }
    }

    /// <summary>Opens the port afresh, with an empty receive buffer.</summary>
    public void Open()
    {
        lock (this)
        {
            SerialLink? old = _link;
            _link = null;
            _waitingBefore = 0;
            _failed = false;
            try
            {
                old?.Close();
                _link = fixture.OpenConsole();
            }
            catch (Exception problem)
            {
                Fail(problem);
            }
        }
    }

    /// <summary>Takes what has arrived, if nothing more has come since the last call. It does not wait.</summary>
    /// <returns>How many bytes.</returns>
    public int Read(byte[] buffer)
    {
        if (_failed && _retry.IsDue)
        {
            Open();
        }

        int waiting = Waiting();
        if (waiting == 0 || waiting != _waitingBefore)
        {
            _waitingBefore = waiting;
            return 0;
        }

        try
        {
            int count = _link!.Read(buffer, waiting < buffer.Length ? waiting : buffer.Length);
            _waitingBefore -= count;
            return count;
        }
        catch (Exception problem)
        {
            Fail(problem);
            return 0;
        }
    }

    public void Write(byte[] bytes)
    {
        lock (this)
        {
            try
            {
                _link?.Write(bytes);
            }
            catch (Exception problem)
            {
                Fail(problem);
            }
        }
    }

    private int Waiting()
    {
        try
        {
            return _link == null ? 0 : _link.Waiting;
        }
        catch (Exception problem)
        {
            Fail(problem);
            return 0;
        }
    }

    private void Fail(Exception problem)
    {
        if (!_failed)
        {
            _failed = true;
            _retry.Set(RetryMs);
        }

        if (!_complained)
        {
            _complained = true;
            fixture.Report("The serial console failed: " + Problem.Describe(problem));
        }
    }
}
