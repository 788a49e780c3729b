using System.Text;

namespace CogFirmware.Bench.Runs;

/// <summary>The wire to a simulated board, which runs while it is being waited for.</summary>
internal sealed class SimulatedLine(SimulatedBoard board) : BoardLine
{
    public override string Name => "the simulator";

    public override void Send(string text) => board.Fixture.Uart.Deliver(Encoding.ASCII.GetBytes(text));

    public override void Pause(int milliseconds) => board.Run(milliseconds);

    public override void Dispose()
    {
    }

    protected override byte[] Read()
    {
        board.Run(milliseconds: 1);
        return board.Fixture.Uart.Collect();
    }
}
