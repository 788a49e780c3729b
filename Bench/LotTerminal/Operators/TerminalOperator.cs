namespace CogFirmware.Bench.LotTerminal;

/// <summary>An operator whose news goes to a terminal.</summary>
internal abstract class TerminalOperator(Terminal terminal) : Operator
{
    protected Terminal Terminal => terminal;

    public override void Warn(string message) => terminal.Warn(message);

    public override void BoardWasReset() => terminal.Warn("the board was reset, or taken over at its key. Setting it up again.");

    public override void Recovered(LotEntry entry) =>
        terminal.Out.WriteLine("Recovered from the board. " + entry.Summary(terminal));

    public override void WasInterrupted(LotEntry entry) => terminal.Out.WriteLine(entry.Summary(terminal));
}
