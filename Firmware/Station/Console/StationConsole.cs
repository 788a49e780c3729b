using System;

namespace CogFirmware.Station;

/// <summary>The serial console's framing: one reply to each line. docs/console.md is its reference.</summary>
internal sealed class StationConsole
{
    private readonly Fixture _fixture;
    private readonly ConsoleCommands _commands;
    private readonly SerialLink? _link;
    private readonly LineReader? _reader;
    private string? _lastRequest;
    private string _lastReply = "";
    private bool _complained;

    public StationConsole(Fixture fixture, ConsoleCommands commands)
    {
        _fixture = fixture;
        _commands = commands;
        try
        {
            _link = fixture.OpenConsole();
            _reader = _link == null ? null : new LineReader(_link);
        }
        catch (Exception problem)
        {
            Complain(problem);
        }

        Say("CogFirmware " + Product.Version + ". Type help.");
    }

    /// <summary>Answers at most one line. A fault of the UART is reported once and goes no further, so the key still works.</summary>
    public void Serve()
    {
        try
        {
            if (_reader != null && _reader.Read(out string? problem) is string line)
            {
                Say(problem != null ? "error " + problem : line[0] == '@' ? AnswerProgram(line) : AnswerPerson(line));
            }
        }
        catch (Exception problem)
        {
            Complain(problem);
        }
    }

    public void Say(string? text)
    {
        if (text == null || _link == null)
        {
            return;
        }

        try
        {
            char[] chars = text.ToCharArray();
            var bytes = new byte[chars.Length + 2];
            for (int i = 0; i < chars.Length; i++)
            {
                bytes[i] = (byte)chars[i];
            }

            bytes[chars.Length] = (byte)'\r';
            bytes[chars.Length + 1] = (byte)'\n';
            _link.Write(bytes);
        }
        catch (Exception problem)
        {
            Complain(problem);
        }
    }

    private string AnswerPerson(string line)
    {
        if (new Words(line).Next() is "help" or "?")
        {
            foreach (string help in ConsoleCommands.Help())
            {
                Say(help);
            }

            return "ok";
        }

        string reply = _commands.Run(line, isChecked: false);
        return reply.StartsWith("ok seq=") ? Frame.Seal(reply) : reply;
    }

    // A request that comes again, because its reply was lost, is answered again and not carried out again.
    private string AnswerProgram(string line)
    {
        if (line != _lastRequest)
        {
            string? request = Frame.Open(line);
            int space = request == null ? -1 : request.IndexOf(' ');
            if (request == null || space < 0)
            {
                return "error The line's checksum is wrong.";
            }

            _lastReply = Frame.Seal(request.Substring(0, space + 1) + _commands.Run(request.Substring(space + 1), isChecked: true));
            _lastRequest = line;
        }

        return _lastReply;
    }

    private void Complain(Exception problem)
    {
        if (!_complained)
        {
            _complained = true;
            _fixture.Report("The serial console failed: " + problem.Message);
        }
    }
}
