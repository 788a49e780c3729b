using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>One line of a lot file. docs/files.md is the reference; what is stored must stay readable for good.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(LotHeader), "lot")]
[JsonDerivedType(typeof(RunRecord), "run")]
[JsonDerivedType(typeof(BeginRecord), "begin")]
[JsonDerivedType(typeof(ApprovedRecord), "approved")]
[JsonDerivedType(typeof(CameraPartRecord), "camera")]
[JsonDerivedType(typeof(QuestionRecord), "question")]
[JsonDerivedType(typeof(AnswerRecord), "answer")]
[JsonDerivedType(typeof(WrongCodeRecord), "wrong-code")]
[JsonDerivedType(typeof(UnitRecord), "unit")]
[JsonDerivedType(typeof(NoteRecord), "note")]
[JsonDerivedType(typeof(DefectRecord), "defect")]
[JsonDerivedType(typeof(BackRecord), "back")]
[JsonDerivedType(typeof(PhotoRecord), "photo")]
[JsonDerivedType(typeof(UnphotoRecord), "unphoto")]
[JsonDerivedType(typeof(ReasonRecord), "reason")]
[JsonDerivedType(typeof(WithdrawRecord), "withdraw")]
[JsonDerivedType(typeof(DecisionRecord), "decision")]
[JsonDerivedType(typeof(EarlierLotRecord), "earlier")]
[JsonDerivedType(typeof(NotResubmittedRecord), "not-resubmitted")]
[JsonDerivedType(typeof(TornRecord), "torn")]
[JsonDerivedType(typeof(EndRecord), "end")]
internal abstract record LotRecord
{
    public static JsonSerializerOptions Json { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        PropertyNameCaseInsensitive = true,
        AllowOutOfOrderMetadataProperties = true,
        AllowDuplicateProperties = false,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,

        // Hanzi stay readable. Nothing written with this goes into HTML.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters =
        {
            new WordConverter<Verdict>("a verdict", Verdicts.Name),
            new WordConverter<Grade>("a class of defect, or a step's outcome", Grades.Name),
            new WordConverter<LinkCheck>("a result of the bus check", LinkChecks.Name),
            new WordConverter<RomCheck>("a result of the font ROM check", RomChecks.Name),
            new WordConverter<DefectKind>("a kind of defect", DefectKinds.Name),
            new WordConverter<Decision>("a decision", Decisions.Name),
            new WordConverter<CauseCode>("a cause", Cause.NameOf),
            new WordConverter<Answer>("an answer to the camera", Answers.Name),
            new WordConverter<ApprovedKind>("a kind of approved unit", ApprovedKinds.Name),
        },
    };

    public static DateTimeOffset Now => DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.Now.ToUnixTimeSeconds()).ToLocalTime();

    /// <summary>Who was at the bench. Null if no name was given.</summary>
    [JsonPropertyOrder(1)]
    public string? Operator { get; init; }

    public string ToJson() => JsonSerializer.Serialize(this, Json);

    /// <summary>What makes the record impossible after a lot's header, or null.</summary>
    public virtual string? Flaw() => this switch
    {
        LotHeader => "a second lot starts here",
        BeginRecord { Number: < 1 } => "units are numbered from 1",
        BeginRecord { Reason: { } reason } => Missing(reason, "reason"),
        DefectRecord { Class: Grade.Pass or Grade.NotRun } => "a defect is major or minor",

        // The type goes into the report's markup.
        PhotoRecord { MediaType: not ("image/jpeg" or "image/png") } => "a photograph is a JPEG or a PNG",
        ReasonRecord given => Missing(given.Reason, "reason"),
        WithdrawRecord withdrawal => Missing(withdrawal.Reason, "reason"),
        NotResubmittedRecord denial => Missing(denial.Reason, "reason"),
        EarlierLotRecord { Class: Grade.Pass or Grade.NotRun } => "a failure is major or minor",
        DecisionRecord { Decision: not (Decision.Accept or Decision.Reject) } => "a person's decision is to accept or to reject",
        DecisionRecord decision => Missing(decision.By, "name") ?? Missing(decision.Reason, "reason"),
        _ => null,
    };

    private static string? Missing(string text, string what) => string.IsNullOrWhiteSpace(text) ? $"it gives no {what}" : null;
}

internal sealed record LotHeader(int Version, string Id, string Name, DateTimeOffset At, JsonElement Panel, LotPlan Plan)
    : LotRecord
{
    public const int CurrentVersion = 4;

    public string? Supplier { get; init; }

    public string? PartNumber { get; init; }

    public string? Order { get; init; }

    public string? DateCode { get; init; }

    public string? Inspector { get; init; }

    /// <summary>What the lot's serial numbers look like.</summary>
    public string? SerialPattern { get; init; }

    /// <summary>Whether these panels were offered before, in a lot that was not accepted.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Resubmitted { get; init; }
}

/// <summary>The board that the units after it were inspected on.</summary>
internal sealed record RunRecord(
    DateTimeOffset At, bool Simulated, string Firmware, string Bus, int ClockHz, string? Address = null) : LotRecord
{
    /// <summary>The version of the cog that ran the board. Version 1.0.0 did not record it.</summary>
    public string? Cog { get; init; }
}

/// <summary>Written before a unit starts. If cog is killed, the result held by the board gets this number and serial.</summary>
/// <remarks><paramref name="Reason"/> says why a unit is inspected again.</remarks>
internal sealed record BeginRecord(int Number, string? Serial = null, string? Reason = null) : LotRecord
{
    /// <summary>Whether a panel that the lot already had was scanned again. Null for a new panel, and before version 4.</summary>
    public bool? Rescanned { get; init; }
}

/// <summary>A code that was typed, and was not the one on the glass.</summary>
internal sealed record WrongCodeRecord(int Number, string Typed) : LotRecord;

/// <summary>Written before the camera answers a step, because a result held by the board does not say who judged.</summary>
internal sealed record CameraPartRecord(int Number, CameraRecord Camera) : LotRecord;

/// <summary>Adds to the unit's latest record.</summary>
internal sealed record NoteRecord(int Number, string? Serial = null, string? Note = null) : LotRecord;

/// <summary>A defect, written as soon as it is entered, so that no stop or kill can lose it.</summary>
internal sealed record DefectRecord(
    int Number, Grade? Class = null, string? Step = null, string? Line = null, DefectKind? Kind = null, string? Detail = null)
    : LotRecord
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool ByCamera { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Raised { get; init; }

    public byte[]? Photo { get; init; }

    /// <summary>Every new defect is stored by this, so none gets a class that is too mild for its kind.</summary>
    public static DefectRecord Of(int number, Defect entered)
    {
        Defect defect = entered.WithLeastClass();
        return new(number, defect.Class, defect.Step, defect.Line, defect.StatedKind, defect.Detail)
        {
            ByCamera = defect.IsByCamera,
            Raised = defect.IsRaised,
            Photo = defect.Photo,
        };
    }

    public Defect ToDefect() => new(Class, Step, Line, Kind, Detail) { IsByCamera = ByCamera, IsRaised = Raised, Photo = Photo };
}

/// <summary>Takes back the unit's latest defect of that step. With no step, it is the latest that needs no pattern.</summary>
internal sealed record BackRecord(int Number, string? Step = null) : LotRecord;

/// <summary>A photograph of a unit. <paramref name="Name"/> is the name of the file that it came from.</summary>
internal sealed record PhotoRecord(int Number, string Name, string MediaType, byte[] Data) : LotRecord;

/// <summary>Takes back the latest photograph of a unit.</summary>
internal sealed record UnphotoRecord(int Number) : LotRecord;

/// <summary>Says afterwards why the unit's replaced records no longer count.</summary>
internal sealed record ReasonRecord(int Number, string Reason) : LotRecord;

/// <summary>Gives up on a unit that has ended in an error or a stop. If it has no verdict, it leaves the sample.</summary>
internal sealed record WithdrawRecord(int Number, DateTimeOffset At, string Reason) : LotRecord;

/// <summary>A person's decision, which overrules the plan's.</summary>
internal sealed record DecisionRecord(DateTimeOffset At, Decision Decision, string By, string Reason) : LotRecord
{
    /// <summary>If the file had been edited, a checksum of all of it as the person saw it. It shows a later edit.</summary>
    public string? Saw { get; init; }

    /// <summary>Where it is in the lot file.</summary>
    [JsonIgnore]
    public int Position { get; init; }
}

/// <summary>The last record of a run. It is there so that a checksum covers the run's last result, too.</summary>
internal sealed record EndRecord(DateTimeOffset At) : LotRecord;

/// <summary>Not stored: the reader has found that this line does not follow from the one before.</summary>
internal sealed record BrokenChain(int Line, int Position = 0) : LotRecord;

/// <summary>What there was of a line that a kill or a power cut left unfinished.</summary>
internal sealed record TornRecord(string Text) : LotRecord;
