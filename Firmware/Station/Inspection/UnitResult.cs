namespace CogFirmware.Station;

/// <summary>What is known of one unit, and the verdict that follows from it.</summary>
internal sealed class UnitResult
{
    public const string Pass = "pass";
    public const string Fail = "fail";
    public const string Error = "error";
    public const string Major = "major";
    public const string Minor = "minor";
    public const string NotRun = "not-run";

    private readonly string[] _steps;
    private readonly string[] _outcomes;
    private bool _broken;

    public UnitResult(string[] steps)
    {
        _steps = steps;
        _outcomes = new string[steps.Length];
        for (int i = 0; i < steps.Length; i++)
        {
            _outcomes[i] = NotRun;
        }
    }

    /// <summary>How many steps have been judged.</summary>
    public int Done { get; private set; }

    public int StepCount => _steps.Length;

    public string Step => _steps[Done];

    public bool IsOver => _broken || Class == Major || Done == _steps.Length;

    /// <summary>The worst class of defect found, or null.</summary>
    public string? Class { get; private set; }

    /// <summary>The first step or check that showed a defect of that class.</summary>
    public string? FailedOn { get; private set; }

    /// <summary>The line that was located there, as "column-37".</summary>
    public string? Line { get; private set; }

    public string? Why { get; private set; }

    public string Link { get; set; } = NotRun;

    public string Rom { get; set; } = NotRun;

    public string? RomSum { get; set; }

    public string? BestVolume { get; set; }

    public string Verdict => _broken || !IsOver ? Error : Class == null ? Pass : Fail;

    public void Judge(string outcome, string? line = null)
    {
        if (outcome != Pass)
        {
            Defect(outcome, Step, line, null);
        }

        _outcomes[Done++] = outcome;
    }

    public void FailCheck(string check, string why) => Defect(Major, check, null, why);

    /// <summary>The fixture or the link failed, so nothing is concluded about the panel.</summary>
    public void Break(string why)
    {
        _broken = true;
        Why = why;
    }

    /// <summary>The fields of a result line. "why" is last, because it is free text.</summary>
    public string Fields()
    {
        string steps = "";
        for (int i = 0; i < _steps.Length; i++)
        {
            steps += (i == 0 ? "" : ",") + _steps[i] + ":" + _outcomes[i];
        }

        string defect = _broken ? "" : Words.Field("class", Class) + Words.Field("on", FailedOn) + Words.Field("line", Line);
        return Words.Field("verdict", Verdict) + defect + Words.Field("link", Link) + Words.Field("rom", Rom) + Words.Field("romsum", RomSum)
            + Words.Field("volume", BestVolume) + Words.Field("steps", steps) + Words.Field("why", Why);
    }

    private void Defect(string defectClass, string where, string? line, string? why)
    {
        if (Class == null || defectClass == Major)
        {
            Class = defectClass;
            FailedOn = where;
            Line = line;
            Why = why;
        }
    }
}
