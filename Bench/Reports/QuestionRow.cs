namespace CogFirmware.Bench.Reports;

/// <summary>One question of the camera's, as the JSON report gives it.</summary>
internal sealed record QuestionRow(DefectKind Kind, string? Line, string? Detail, Answer? Answer, byte[]? Photo)
{
    public static QuestionRow Of(Question question) =>
        new(question.Doubt.Kind, question.Doubt.Line, question.Doubt.Detail, question.Answer, question.Doubt.Photo);
}
