using CogFirmware.Display;
using CogFirmware.Shared;

namespace CogFirmware.Station;

/// <summary>The console's framing on its two ports: one reply to each line. docs/console.md is its reference.</summary>
internal sealed class StationConsole
{
    private readonly ConsoleCommands _commands;
    private readonly ConsoleWire _wire;
    private readonly LineReader _reader;
    private readonly ProgramLines _programOnUart;
    private readonly UsbLink _usb;
    private readonly ProgramLines _programOnUsb;

    public StationConsole(Fixture fixture, ConsoleCommands commands)
    {
        _commands = commands;
        _wire = new ConsoleWire(fixture);
        _reader = new LineReader(_wire);
        _usb = fixture.Usb;
        CommandRunner run = RunChecked;
        _programOnUart = new ProgramLines(run);
        _programOnUsb = new ProgramLines(run);
        _wire.Open();
        Say("CogFirmware " + Product.Version + ". Type help.");
    }

    /// <summary>Answers at most one line.</summary>
    /// <returns>Whether there was one.</returns>
    public bool Serve()
    {
        if (_usb.HasLine && _programOnUsb.Answer(_usb.TakeLine()) is string reply)
        {
            _usb.WriteLine(reply);
            return true;
        }

        string? line = _reader.Read(out string? problem);
        if (line == null)
        {
            return false;
        }

        if (problem != null)
        {
            Say(RefuseGarbledLine(problem));
        }
        else if (line[0] == Framing.TagMark)
        {
            Say(_programOnUart.Answer(line) ?? RefuseGarbledLine("The line's checksum is wrong."));
        }
        else
        {
            Say(AnswerPerson(line));
        }

        return true;
    }

    /// <summary>Tells whoever has sent something that the board is alive, but cannot answer yet.</summary>
    public void SayBusy()
    {
        if (_wire.HasInput)
        {
            Say(LineChecksum.Append(Framing.Busy));
        }

        if (_usb.HasLine)
        {
            _usb.WriteLine(LineChecksum.Append(Framing.Busy));
        }
    }

    /// <summary>Writes a line on the UART. The USB port carries only replies.</summary>
    public void Say(string? text)
    {
        if (text == null)
        {
            return;
        }

        char[] chars = text.ToCharArray();
        var bytes = new byte[chars.Length + 2];
        for (int i = 0; i < chars.Length; i++)
        {
            bytes[i] = (byte)chars[i];
        }

        bytes[chars.Length] = (byte)'\r';
        bytes[chars.Length + 1] = (byte)'\n';
        _wire.Write(bytes);
    }

    private string AnswerPerson(string line)
    {
        if (new CommandWords(line).Next() is "help" or "?")
        {
            foreach (string help in ConsoleCommands.Help())
            {
                Say(help);
            }

            return Framing.Ok;
        }

        // This is a program's line with stray bytes before it.
        if (line.IndexOf(Framing.TagMark) > 0)
        {
            RecoverFromGarbledLine();
        }

        string reply = _commands.Run(line, isChecked: false);
        bool isResult = reply.StartsWith(Framing.Ok + Field.Write(Field.Sequence, ""));
        return isResult ? LineChecksum.Append(reply) : reply;
    }

    private string RunChecked(string command) => _commands.Run(command, isChecked: true);

    private string RefuseGarbledLine(string problem)
    {
        RecoverFromGarbledLine();
        return Framing.Error + " " + problem;
    }

    // The cause may be a receive buffer that is out of step. The sender waits for the reply, so nothing is lost just now.
    private void RecoverFromGarbledLine()
    {
        if (!_wire.HasInput)
        {
            _wire.Open();
        }
    }
}
