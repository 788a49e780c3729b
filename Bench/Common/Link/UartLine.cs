using System.Text;

namespace CogFirmware.Bench;

/// <summary>The console through a USB-UART adapter.</summary>
public sealed class UartLine(BytePort port) : BoardLine
{
    public const int BaudRate = 115_200;

    public override string Name => port.Name;

    public override TimeProvider Time => port.Time;

    public override void Send(string text) => port.Write(Encoding.ASCII.GetBytes(text));

    public override void Pause(int milliseconds) => port.Pause(milliseconds);

    public override void Dispose() => port.Dispose();

    protected override byte[] Read() => port.Read();
}
