using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>The page's form for a new lot.</summary>
/// <param name="Module">A module's name, or the name of a panel file or of a lot file in the folder.</param>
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

    /// <summary>Why these are not the panels of the earlier lot that has the same order and date code.</summary>
    public string? NotResubmitted { get; init => field = Clean(value); }

    /// <summary>The form for the next delivery of the same part. What differs between deliveries is left empty.</summary>
    public static NewLot Like(LotSummary lot)
    {
        LotPlan plan = lot.Header.Plan;
        return new(lot.File, plan.Size, plan.Level, plan.Major.Aql, plan.Minor.Aql)
        {
            Supplier = Fitting(lot.Header.Supplier),
            Part = Fitting(lot.Header.PartNumber),
            SerialPattern = Fitting(lot.Header.SerialPattern),
            All = plan.IsAll,
        };

        // The terminal takes longer texts than the form does.
        static string? Fitting(string? text) => text?.Length <= UnitEdits.LongestName ? text : null;
    }

    /// <summary>What the page's forms offer.</summary>
    public static ChoicesView Choices(LotFolder folder) => new(
        Modules: Panel.All().Select(panel => panel.Name).Concat(folder.PanelFiles),
        SamplingPlan.Levels, SamplingPlan.Aqls, Inspections,
        Kinds: Enum.GetValues<DefectKind>().ToDictionary(kind => kind.Name(), kind => Both.Of(say => say.Kind(kind))),
        MajorKinds: Enum.GetValues<DefectKind>().Where(kind => kind.LeastClass() == Grade.Major).Select(DefectKinds.Name));

    /// <summary>The plan, and what the switching rules ask for after the supplier's earlier lots.</summary>
    public PlanView Preview(LotFolder folder, bool isSimulated)
    {
        LotPlan plan = Plan();
        ModuleChoice module = ReadModule(folder);
        var key = LotSeries.KeyOf(module.Name, Supplier);
        ListedLot[] files = folder.Read();
        LotSeries? series = LotSeries.Group(FolderView.WithoutCopies(files))
            .FirstOrDefault(found => found.IsSimulated == isSimulated && LotSeries.KeyOf(found.Module, found.Supplier) == key);
        ClassPlanView Row(Grade grade, SamplingPlan of) =>
            new(grade, of.Aql, of.Sample, of.Accept, of.Reject, of.Sample < plan.Size ? plan.Risks(of) : []);
        EarlierLotRecord? earlier = EarlierLot(folder, Header(Name ?? "", module), module, isSimulated);
        return new(
            Units: plan.UnitsToInspect(),
            Method: Both.Of(say => say.Method(plan)),
            Classes: [Row(Grade.Major, plan.Major), Row(Grade.Minor, plan.Minor)],
            LotPlan.BadShares,
            Due: (series?.Due ?? DueInspection.Normal).ToString().ToLowerInvariant(),
            DueInspection: series?.NextInspection,
            IsTooMild: series?.TooMildIn(plan).Any() == true,
            Unreadable: files.Count(file => file.Summary is null),
            Earlier: earlier is null ? null : Both.Of(say => say.Earlier(earlier)));
    }

    /// <returns>The name of the lot's file.</returns>
    public string Create(LotFolder folder, bool isSimulated)
    {
        CodedException.Around("bad-pattern", () => SerialPattern is null ? null : new SerialPattern(SerialPattern));
        ModuleChoice module = ReadModule(folder);
        LotHeader header = Header(Name ?? throw new Refusal("needs-name"), module);
        EarlierLotRecord? earlier = EarlierLot(folder, header, module, isSimulated);
        bool isDenied = earlier is not null && NotResubmitted is not null && !Resubmitted;
        LotRecord?[] first = [earlier, isDenied ? new NotResubmittedRecord(header.At, NotResubmitted!) : null];
        return folder.Create(header, first.OfType<LotRecord>());
    }

    private static string? Clean(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : TypedText.Limited(text.Trim(), UnitEdits.LongestName);

    private static EarlierLotRecord? EarlierLot(LotFolder folder, LotHeader header, ModuleChoice module, bool isSimulated) =>
        folder.Memory().RefusedWithPapersOf(header, module.Name, isSimulated) is { } lot ? EarlierLotRecord.Of(lot) : null;

    private LotHeader Header(string name, ModuleChoice module) =>
        new(LotHeader.CurrentVersion, $"{Guid.NewGuid():N}"[..8], name, LotRecord.Now, PanelFile.Write(module), Plan())
        {
            Resubmitted = Resubmitted,
            Supplier = Supplier,
            PartNumber = Part,
            Order = Order,
            DateCode = DateCode,
            Inspector = Inspector,
            SerialPattern = SerialPattern,
        };

    private ModuleChoice ReadModule(LotFolder folder)
    {
        if (Panel.Find(Module) is { } known)
        {
            return new(known.Name, known);
        }

        return folder.Read().FirstOrDefault(file => file.File == Module)?.Summary is { } lot
            ? PanelFile.Read(lot.Header.Panel, "")
            : CodedException.Around("bad-panel", () => PanelFile.Read(folder.PathOf(Module, ".json")));
    }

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
    IEnumerable<string> Modules, string[] Levels, decimal[] Aqls, string[] Inspections, Dictionary<string, Both> Kinds,
    IEnumerable<string> MajorKinds);

internal sealed record PlanView(
    int Units, Both Method, ClassPlanView[] Classes, double[] BadShares, string Due, string? DueInspection, bool IsTooMild,
    int Unreadable, Both? Earlier);

internal sealed record ClassPlanView(Grade Class, decimal Aql, int Sample, int Accept, int Reject, IEnumerable<string> Risks);

internal sealed record CreatedView(string File);
