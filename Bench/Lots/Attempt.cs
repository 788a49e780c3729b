namespace CogFirmware.Bench.Lots;

/// <summary>A unit from its "begin" record until its result, with all that has been seen meanwhile.</summary>
internal sealed record Attempt(BeginRecord Begin)
{
    public IReadOnlyList<Defect> Defects { get; init; } = [];

    /// <summary>The link was lost, and that is on record. The board may still hold the real result.</summary>
    public bool IsInterrupted { get; init; }

    /// <summary>Null until the camera has taken the unit.</summary>
    public CameraRecord? Camera { get; init; }

    public IReadOnlyList<Question> Questions { get; init; } = [];

    public IReadOnlyList<string> WrongCodes { get; init; } = [];

    public IEnumerable<Defect> KeptDefects => Defects.Where(defect => !defect.IsTakenBack);

    /// <summary>Whether anything was seen that a report must show, even if the unit gets no result.</summary>
    public bool HasFindings => Defects.Count + Questions.Count + WrongCodes.Count > 0 || Camera?.ByEye is not null;

    public Attempt Answering(Answer answer)
    {
        List<Question> questions = [.. Questions];
        int index = questions.FindIndex(question => question.Answer is null);
        if (index < 0)
        {
            throw new MisplacedRecordException("it answers a question that the camera did not ask");
        }

        questions[index] = questions[index] with { Answer = answer };
        return this with { Questions = questions };
    }
}
