using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>The page's form for a new lot.</summary>
/// <param name="Module">A module's name, or the name of a panel file in the folder.</param>
internal sealed record NewLot(
    string Module, int Size, string Level = "II", decimal Major = 0.65m, decimal Minor = 1.5m, string Inspection = "normal")
{
    private static readonly string[] Inspections = ["normal", "tightened", "tightened-major", "tightened-minor"];

    public string? Name { get; init => field = Clean(value); }

    public string? Supplier { get; init => field = Clean(value); }

    public string? Part { get; init => field = Clean(value); }

    public string? Order { get; init => field = Clean(value); }

    public string? DateCode { get; init => field = Clean(value); }

    public string? Inspector { get; init => field = Clean(value); }

    public string? SerialPattern { get; init => field = Clean(value); }

    public bool All { get; init; }

    public bool Resubmitted { get; init; }

    /// <summary>What the page's forms offer.</summary>
    public static ChoicesView Choices(LotFolder folder) => new(
        Modules: Panel.All().Select(panel => panel.Name).Concat(folder.PanelFiles),
        SamplingPlan.Levels, SamplingPlan.Aqls, Inspections,
        Kinds: Enum.GetValues<DefectKind>().ToDictionary(kind => kind.Name(), kind => Both.Of(say => say.Kind(kind))));

    /// <summary>The plan, and what the switching rules ask for after the supplier's earlier lots.</summary>
    public PlanView Preview(LotFolder folder, bool isSimulated)
    {
        LotPlan plan = Plan();
        var key = LotSeries.KeyOf(ReadModule(folder).Name, Supplier);
        ListedLot[] files = folder.Read();
        LotSeries? series = LotSeries.Group(FolderView.WithoutCopies(files))
            .FirstOrDefault(found => found.IsSimulated == isSimulated && LotSeries.KeyOf(found.Module, found.Supplier) == key);
        ClassPlanView Row(Grade grade, SamplingPlan of) => new(grade, of.Aql, of.Sample, of.Accept, of.Reject, plan.Risks(of));
        return new(
            Units: plan.UnitsToInspect(),
            Method: Both.Of(say => say.Method(plan)),
            Classes: [Row(Grade.Major, plan.Major), Row(Grade.Minor, plan.Minor)],
            LotPlan.BadShares,
            Due: (series?.Due ?? DueInspection.Normal).ToString().ToLowerInvariant(),
            DueInspection: series?.NextInspection,
            IsTooMild: series?.TooMildIn(plan).Any() == true,
            Unreadable: files.Count(file => file.Summary is null));
    }

    /// <returns>The name of the lot's file.</returns>
    public string Create(LotFolder folder)
    {
        CodedException.Around("bad-pattern", () => SerialPattern is null ? null : new SerialPattern(SerialPattern));
        string id = $"{Guid.NewGuid():N}"[..8];
        string name = Name ?? throw new Refusal("needs-name");
        var module = PanelFile.Write(ReadModule(folder));
        return folder.Create(new LotHeader(LotHeader.CurrentVersion, id, name, LotRecord.Now, module, Plan())
        {
            Resubmitted = Resubmitted,
            Supplier = Supplier,
            PartNumber = Part,
            Order = Order,
            DateCode = DateCode,
            Inspector = Inspector,
            SerialPattern = SerialPattern,
        });
    }

    private static string? Clean(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : TypedText.Limited(text.Trim(), UnitEdits.LongestName);

    private ModuleChoice ReadModule(LotFolder folder) => Panel.Find(Module) is { } known
        ? new(known.Name, known)
        : CodedException.Around("bad-panel", () => PanelFile.Read(folder.PathOf(Module, ".json")));

    private LotPlan Plan()
    {
        int major = Array.IndexOf(SamplingPlan.Aqls, Major);
        int minor = Array.IndexOf(SamplingPlan.Aqls, Minor);
        if (major < 0 || minor < 0 || !SamplingPlan.Levels.Contains(Level) || !Inspections.Contains(Inspection))
        {
            throw new Refusal("bad-request");
        }

        Grade? only = Inspection switch
        {
            "tightened-major" => Grade.Major,
            "tightened-minor" => Grade.Minor,
            _ => null,
        };
        return Size < 2
            ? throw new Refusal("bad-size")
            : LotPlan.For(Size, Level, SamplingPlan.Aqls[major], SamplingPlan.Aqls[minor], Inspection == "tightened", All, only);
    }
}

internal sealed record ChoicesView(
    IEnumerable<string> Modules, string[] Levels, decimal[] Aqls, string[] Inspections, Dictionary<string, Both> Kinds);

internal sealed record PlanView(
    int Units, Both Method, ClassPlanView[] Classes, double[] BadShares, string Due, string? DueInspection, bool IsTooMild,
    int Unreadable);

internal sealed record ClassPlanView(Grade Class, decimal Aql, int Sample, int Accept, int Reject, IEnumerable<string> Risks);

internal sealed record CreatedView(string File);
