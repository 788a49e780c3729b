using System.CommandLine;
using System.Text.Json;

namespace CogFirmware.Bench.LotTerminal;

internal static class LotPlanCommand
{
    public static CogCommand Create(Terminal terminal)
    {
        var command = new CogCommand("plan", "Gives the sampling plan, by ISO 2859-1 / ANSI Z1.4.", "cog lot plan --size 500");
        var options = new PlanOptions(command);
        Option<bool> json = new("--json") { Description = "Prints the plan as JSON." };
        command.Add(json);
        command.SetAction(given =>
        {
            LotPlan plan = options.Read(given);
            terminal.Out.WriteLine(given.GetValue(json) ? AsJson(plan) : PlanText.Describe(plan));
        });
        return command;
    }

    private static string AsJson(LotPlan plan)
    {
        static object Numbers(SamplingPlan one) => new { one.Sample, one.Accept, one.Reject };
        return JsonSerializer.Serialize(new { Major = Numbers(plan.Major), Minor = Numbers(plan.Minor) }, LotRecord.Json);
    }
}
