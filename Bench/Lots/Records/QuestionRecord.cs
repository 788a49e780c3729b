namespace CogFirmware.Bench.Lots;

/// <summary>What a person did about a question of the camera's.</summary>
internal enum Answer
{
    NoDefect,
    Wiped,
    Failed,

    /// <summary>The person left the camera, and judged the unit by eye.</summary>
    ByEye,
    Stopped,
}

internal static class Answers
{
    /// <summary>Its word in a lot file.</summary>
    public static string Name(this Answer answer) => answer switch
    {
        Answer.NoDefect => "no-defect",
        Answer.ByEye => "by-eye",
        _ => answer.ToString().ToLowerInvariant(),
    };
}

/// <summary>A place that the camera is unsure of. It is written before anyone is asked.</summary>
internal sealed record QuestionRecord(int Number, DefectKind Kind, string? Line = null, string? Detail = null) : LotRecord
{
    /// <summary>The camera's marked photograph, as a JPEG.</summary>
    public byte[]? Photo { get; init; }

    public static QuestionRecord Of(int number, Defect doubt) =>
        new(number, doubt.Kind, doubt.Line, doubt.Detail) { Photo = doubt.Photo };

    public Question ToQuestion() => new(new Defect(Class: null, Step: null, Line, Kind, Detail) { Photo = Photo });
}

/// <summary>Answers the first question of the unit that has no answer yet.</summary>
internal sealed record AnswerRecord(int Number, Answer Answer) : LotRecord;

/// <summary>A question of the camera's.</summary>
/// <param name="Doubt">The defect that it would be.</param>
/// <param name="Answer">Null if the inspection ended without one.</param>
internal sealed record Question(Defect Doubt, Answer? Answer = null);
