namespace CogFirmware.Tests;

internal sealed class TestLink : SerialLink
{
    private char[] _input = [];
    private int _next;
    private string _output = "";

    public bool IsBroken { get; set; }

    public void Send(string text)
    {
        _input = (new string(_input, _next, _input.Length - _next) + text).ToCharArray();
        _next = 0;
    }

    public string TakeOutput()
    {
        string output = _output;
        _output = "";
        return output;
    }

    public override int Read(byte[] buffer)
    {
        int count = 0;
        while (count < buffer.Length && _next < _input.Length)
        {
            buffer[count++] = (byte)_input[_next++];
        }

        return IsBroken ? throw new System.IO.IOException("The UART broke.") : count;
    }

    public override void Write(byte[] bytes)
    {
        var chars = new char[bytes.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            chars[i] = (char)bytes[i];
        }

        _output += IsBroken ? throw new System.IO.IOException("The UART broke.") : new string(chars);
    }
}
