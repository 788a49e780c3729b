using System.CommandLine;

namespace CogFirmware.Bench.LotTerminal;

/// <summary>"cog lot", and what its commands share.</summary>
public static class LotCommands
{
    public static CogCommand Create(Terminal terminal)
    {
        const string Example = "cog lot new tray7.jsonl --panel HJ12864-COG-7 --size 500";
        return new CogCommand("lot", "Validates a lot of panels: plan, inspect, decide, report.", Example)
        {
            LotPlanCommand.Create(terminal),
            LotNewCommand.Create(terminal),
            LotRunCommand.Create(terminal),
            LotStatusCommand.Create(terminal),
            LotDecideCommand.Create(terminal),
            LotReportCommand.Create(terminal),
            LotHistoryCommand.Create(terminal),
        };
    }

    internal static Argument<string> FileArgument() => new("FILE") { Description = "The lot file." };

    /// <summary>Says where the lot stands, and gives the exit code.</summary>
    internal static int Conclude(Lot lot, Terminal terminal)
    {
        terminal.Out.WriteLine(LotText.Describe(lot, terminal.IsInteractive));
        return lot.Assessment.Decision is Decision.Reject or Decision.Hold ? ExitCode.Fault : ExitCode.Fine;
    }
}
