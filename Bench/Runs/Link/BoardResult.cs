using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>What a board found of one unit. docs/console.md says what each field holds.</summary>
internal sealed class BoardResult(Reply reply)
{
    public int Sequence => reply.Number(Field.Sequence) ?? 0;

    public string? Token => reply[Field.Token];

    public Verdict Verdict => ProtocolWords.Parse<Verdict>(reply[Field.Verdict], Verdicts.Name) ?? Verdict.Error;

    public Grade? Class => ProtocolWords.Parse<Grade>(reply[Field.Class], Grades.Name);

    public string? FailedOn => reply[Field.FailedOn];

    public string? Line => reply[Field.Line];

    public string? Why => reply[Field.Why];

    public LinkCheck? Link => ProtocolWords.Parse<LinkCheck>(reply[Field.Link], LinkChecks.Name);

    public RomCheck? Rom => ProtocolWords.Parse<RomCheck>(reply[Field.Rom], RomChecks.Name);

    public string? RomSum => reply[Field.RomSum];

    public int? BestVolume => reply.Number(Field.Volume);

    public bool CodeWasTyped => reply[Field.Code] == Protocol.CodeTyped;

    public string? Letters => reply[Field.Steps];

    public UnitRecord ToRecord(BeginRecord unit, Step[] steps, bool simulated) =>
        new(unit.Number, LotRecord.Now, Verdict, simulated)
        {
            Serial = unit.Serial,
            Class = Class,
            FailedOn = FailedOn,
            Line = Line,
            Causes = Why is null ? null : CauseSentences.Read(Why),
            Link = Link,
            Rom = Rom,
            RomSum = RomSum,
            BestVolume = BestVolume,
            Steps = steps.Index().ToDictionary(step => step.Item.Name, step => GradeOfStep(step.Index)),
            CodeTyped = CodeWasTyped ? true : null,
            Source = $"{Token}/{Sequence}",
        };

    /// <param name="index">The step's place among its module's steps, from 0.</param>
    public Grade GradeOfStep(int index) => Grades.FromLetter((Letters ?? "").ElementAtOrDefault(index));
}
