namespace CogFirmware.Tests;

/// <summary>The board's own USB port, with a test at its other end.</summary>
internal sealed class TestMailbox : UsbLink
{
    public string Line { get; set; }

    public string Output { get; set; } = "";

    public override bool HasLine => Line != null;

    public override string TakeLine()
    {
        string line = Line;
        Line = null;
        return line;
    }

    public override void WriteLine(string line) => Output += line + "\n";
}
