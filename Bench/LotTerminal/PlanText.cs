namespace CogFirmware.Bench.LotTerminal;

/// <summary>A sampling plan and its risks, as a table for the terminal.</summary>
internal static class PlanText
{
    public static string Describe(LotPlan plan)
    {
        string howMany =
            plan.UnitsToInspect() == plan.Size ? $"all {plan.Size} units" : $"{plan.UnitsToInspect()} units, drawn at random";
        return $"""
            Lot of {plan.Size}, {Method(plan)}.
            Inspect {howMany}.

            {Row("Class", "AQL", "Sample", "Accept", "Reject")}
            {Row("major", plan.Major.Aql, plan.Major.Sample, plan.Major.Accept, plan.Major.Reject)}
            {Row("minor", plan.Minor.Aql, plan.Minor.Sample, plan.Minor.Accept, plan.Minor.Reject)}

            {string.Join('\n', Risks(plan))}
            """;
    }

    // Only a sample can miss a bad unit.
    private static IEnumerable<string> Risks(LotPlan plan)
    {
        (string Name, SamplingPlan Plan)[] classes = [("major", plan.Major), ("minor", plan.Minor)];
        if (classes.Any(one => one.Plan.Sample < plan.Size))
        {
            yield return "The chance that a lot is accepted although this share of it is bad:";
            yield return Row(["", .. LotPlan.BadShares.Select(share => $"{100 * share:0.#}%")]);
        }

        foreach ((string name, SamplingPlan one) in classes)
        {
            yield return one.Sample < plan.Size
                ? Row([name, .. plan.Risks(one)])
                : $"Every unit is inspected for {name} defects, so that count is exact.";
        }
    }

    private static string Method(LotPlan plan)
    {
        string inspection = Words.English.Inspection(plan);
        if (plan.IsAll)
        {
            return $"no sampling, {inspection}. A class is accepted if its share of bad units is within its AQL";
        }

        string kind = plan.HasSpecialLevel() ? "special" : "general";
        char letter = SamplingPlan.Letter(plan.Size, plan.Level);
        return $"{kind} level {plan.Level} (code letter {letter}), single sampling, {inspection}";
    }

    private static string Row(params IEnumerable<object> cells) =>
        string.Concat(cells.Select((cell, index) => index == 0 ? $"{cell,-6}" : $"{cell,9}"));
}
