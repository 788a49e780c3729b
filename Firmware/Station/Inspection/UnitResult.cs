namespace CogFirmware.Station;

/// <summary>What is known of one unit, and the verdict that follows from it.</summary>
internal sealed class UnitResult
{
    private readonly bool _hasRom;
    private readonly char[] _letters;
    private bool _broken;

    public UnitResult(bool hasRom)
    {
        Step[] steps = Steps.For(hasRom);
        _hasRom = hasRom;
        _letters = new string(Grade.NotRun.Letter(), steps.Length).ToCharArray();
        Step = steps[0];
    }

    /// <summary>How many steps have been judged.</summary>
    public int Done { get; private set; }

    public int StepCount => _letters.Length;

    /// <summary>The step to judge next, or the last one once all are judged.</summary>
    public Step Step { get; private set; }

    /// <summary>The grade of each step so far, as a letter.</summary>
    public string Letters => new(_letters);

    /// <summary>The code that must be read from the glass after the last step, or 0 if none is asked for.</summary>
    public int Code { get; set; }

    public bool CodeWasTyped { get; set; }

    public bool IsOver => _broken || Worst == Grade.Major || (Done == StepCount && (Code == 0 || CodeWasTyped));

    /// <summary>The worst class of defect found, or <see cref="Grade.Pass"/>.</summary>
    public Grade Worst { get; private set; } = Grade.Pass;

    /// <summary>The first step or check that showed a defect of that class.</summary>
    public string? FailedOn { get; private set; }

    /// <summary>The line that was located there.</summary>
    public GlassLine? Line { get; private set; }

    public string? Why { get; private set; }

    public LinkCheck Link { get; set; }

    public RomCheck Rom { get; set; }

    public string? RomSum { get; set; }

    public string? BestVolume { get; set; }

    public Verdict Verdict
    {
        get
        {
            if (_broken || !IsOver)
            {
                return Verdict.Error;
            }

            return Worst == Grade.Pass ? Verdict.Pass : Verdict.Fail;
        }
    }

    /// <summary>Grades the present step, and goes on to the next.</summary>
    public void Judge(Grade grade, GlassLine? line = null)
    {
        if (grade != Grade.Pass)
        {
            NoteDefect(grade, Step.Name, line, null);
        }

        _letters[Done++] = grade.Letter();
        if (Done < StepCount)
        {
            Step = Steps.For(_hasRom)[Done];
        }
    }

    /// <summary>Goes back to the step before, and forgets its grade.</summary>
    public void Undo()
    {
        _letters[--Done] = Grade.NotRun.Letter();
        Step = Steps.For(_hasRom)[Done];
        BestVolume = Step.SweepsContrast ? null : BestVolume;

        // The unit is not over, so its defects are minor. If this step had the first of them, it had the only one.
        if (FailedOn == Step.Name)
        {
            Worst = Grade.Pass;
            FailedOn = null;
            Line = null;
        }
    }

    public void FailCheck(string check, string? why) => NoteDefect(Grade.Major, check, null, why);

    /// <summary>The fixture or the link failed, so nothing is concluded about the panel.</summary>
    public void Break(string why)
    {
        _broken = true;
        Why = why;
    }

    /// <summary>The fields of a result line. "why" is last, because it is free text.</summary>
    public string Fields()
    {
        string fields = Field.Write(Field.Verdict, Verdict.Name());
        if (Verdict == Verdict.Fail)
        {
            fields += Field.Write(Field.Class, Worst.Name())
                + Field.Write(Field.FailedOn, FailedOn)
                + Field.Write(Field.Line, Line?.Name);
        }

        return fields
            + Field.Write(Field.Link, Link.Name())
            + Field.Write(Field.Rom, Rom.Name())
            + Field.Write(Field.RomSum, RomSum)
            + Field.Write(Field.Volume, BestVolume)
            + Field.Write(Field.Steps, Letters)
            + Field.Write(Field.Code, CodeWasTyped ? Protocol.CodeTyped : null)
            + Field.Write(Field.Why, Why);
    }

    private void NoteDefect(Grade defectClass, string where, GlassLine? line, string? why)
    {
        if (defectClass > Worst)
        {
            Worst = defectClass;
            FailedOn = where;
            Line = line;
            Why = why;
        }
    }
}
