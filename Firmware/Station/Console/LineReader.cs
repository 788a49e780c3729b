namespace CogFirmware.Station;

/// <summary>Gathers bytes into lines, with echo and backspace for a person. A program's lines start with "@", and are not echoed.</summary>
internal sealed class LineReader(SerialLink link)
{
    public const int LongestLine = 240;

    private readonly byte[] _received = new byte[64];
    private readonly char[] _line = new char[LongestLine];
    private int _count;
    private int _next;
    private int _length;
    private string? _problem;

    private bool IsTyped => _length > 0 && _line[0] != '@';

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
                _count = link.Read(_received);
                _next = 0;
                if (_count == 0)
                {
                    break;
                }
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
            link.Write(bytes);
        }
    }
}
