using CogFirmware.Shared;

namespace CogFirmware.Station;

/// <summary>
/// Gathers bytes into lines, with echo and backspace for a person. A program's lines start with "@", and are not echoed.
/// </summary>
internal sealed class LineReader(ConsoleWire wire)
{
    public const int LongestLine = 240;

    // A tenth of a second or more, at one call in each turn of the station's loop.
    private const int SilentCallsAllowed = 20;

    private readonly byte[] _received = new byte[64];
    private readonly char[] _line = new char[LongestLine];
    private int _count;
    private int _next;
    private int _length;
    private int _silentCalls;
    private string? _problem;

    private bool IsTyped => _length > 0 && _line[0] != Framing.TagMark;

    /// <param name="problem">Why the line that has ended cannot be used, or null.</param>
    /// <returns>The next line, or null if none has ended yet.</returns>
    public string? Read(out string? problem)
    {
        problem = null;

        // Bounded, so that noise on a floating pin cannot starve the key.
        for (int budget = LongestLine + 2; budget > 0; budget--)
        {
            if (_next == _count)
            {
                _count = wire.Read(_received);
                _next = 0;
                if (_count == 0)
                {
                    return _length == 0 ? null : TakeLineWithLostEnd();
                }

                _silentCalls = 0;
            }

            byte code = _received[_next++];
            if (code != '\r' && code != '\n')
            {
                Take(code);
            }
            else if (_length > 0 || _problem != null)
            {
                Echo([(byte)'\r', (byte)'\n']);
                string line = new(_line, 0, _length);
                problem = _problem;
                _length = 0;
                _problem = null;
                return line;
            }
        }

        return null;
    }

    // A receive buffer that is out of step keeps back the last byte, which is the line's end.
    // The checksum shows that a program's line is whole without it.
    private string? TakeLineWithLostEnd()
    {
        if (IsTyped || _problem != null || ++_silentCalls != SilentCallsAllowed)
        {
            return null;
        }

        string line = new(_line, 0, _length);
        if (LineChecksum.Remove(line) == null)
        {
            return null;
        }

        _length = 0;
        wire.Open();
        return line;
    }

    private void Take(byte code)
    {
        if (code == '\b' || code == 0x7F)
        {
            Echo([(byte)'\b', (byte)' ', (byte)'\b']);
            _length -= _length > 0 ? 1 : 0;
        }
        else if ((code < ' ' && code != '\t') || code > '~')
        {
            _problem = "The line has bytes that are not ASCII text.";
        }
        else if (_length == LongestLine)
        {
            _problem = "The line is longer than " + LongestLine + " characters.";
        }
        else
        {
            _line[_length++] = code == '\t' ? ' ' : (char)code;
            Echo([code]);
        }
    }

    private void Echo(byte[] bytes)
    {
        if (IsTyped)
        {
            wire.Write(bytes);
        }
    }
}
