using System.Text;
using CogFirmware.Display;
using CogFirmware.Shared;

namespace CogFirmware.Bench.Tests;

/// <summary>A simulated board that a station takes for a real one. Its cable can be pulled.</summary>
internal sealed class PluggedBoard
{
    public const string Port = "COM7";

    private volatile SimulatedBoard _board = NewBoard();
    private volatile bool _isPulled;

    public bool IsPulled { get => _isPulled; set => _isPulled = value; }

    /// <summary>Changes each line that the board sends, before its checksum.</summary>
    public Func<string, string> Rewrite { get; init; } = line => line;

    /// <summary>A command that the board does not know, as with older firmware.</summary>
    public string UnknownCommand { get; init; }

    public Picture Glass => _board.Look();

    public double V0Error => (_board.Module.Controller.Volts / _board.Module.BestVolts) - 1;

    public void Reset() => _board = NewBoard();

    public BoardLine Connect() => IsPulled ? throw new InputException("There is no such port.") : new Cable(this);

    private static SimulatedBoard NewBoard() => new(ModuleChoice.Read("COG12832TM550"), BusKind.Spi, RomImage.Load(null));

    private sealed class Cable(PluggedBoard plugged) : BoardLine
    {
        private SimulatedLine _line;

        public override string Name => Port;

        // A reset takes effect between two requests, so that none has to be sent again.
        public override void Send(string text)
        {
            _line = plugged.IsPulled ? throw new LinkException("The port has gone.") : new SimulatedLine(plugged._board);
            string[] words = LineChecksum.Remove(text.Trim()).Split(' ');
            words[1] += words[1] == plugged.UnknownCommand ? "?" : "";
            _line.Send($"\n{LineChecksum.Append(string.Join(' ', words))}\n");
        }

        public override void Pause(int milliseconds) => _line.Pause(milliseconds);

        public override void Dispose() => _line?.Dispose();

        protected override byte[] Read() => LineChecksum.Remove(_line.Receive() ?? "") is { } text
            ? Encoding.ASCII.GetBytes(LineChecksum.Append(plugged.Rewrite(AsItsFirmwareSays(text))) + "\n")
            : [];

        private string AsItsFirmwareSays(string text) => text.Replace($",{plugged.UnknownCommand},", ",");
    }
}
