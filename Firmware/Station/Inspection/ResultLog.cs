using CogFirmware.Shared;

namespace CogFirmware.Station;

/// <summary>The results since the board was reset: their tally, and the one that a PC has yet to save.</summary>
internal sealed class ResultLog
{
    private int _passed;
    private int _failed;
    private int _errors;
    private string? _last;
    private string? _held;
    private bool _isNews;

    /// <summary>What the attached PC calls itself, or null.</summary>
    public string? Token { get; set; }

    /// <summary>The sequence number of the result that is held until the PC has saved it, or 0.</summary>
    public int HeldNumber { get; private set; }

    /// <summary>The fields of the result that is held, or else of the last one.</summary>
    public string? Result => _held ?? _last;

    public bool MustWait => Token != null && _held != null;

    public string Tally => "ok " + _passed + " fail " + _failed + " err " + _errors;

    public string Fields =>
        Field.WriteNumber(Field.Passed, _passed)
        + Field.WriteNumber(Field.Failed, _failed)
        + Field.WriteNumber(Field.Errors, _errors)
        + Field.WriteNumber(Field.Held, HeldNumber)
        + Field.Write(Field.Token, Token);

    /// <param name="unit">A finished unit.</param>
    /// <param name="token">The PC that was attached when it began.</param>
    public void Add(UnitResult unit, string? token)
    {
        _passed += unit.Verdict == Verdict.Pass ? 1 : 0;
        _failed += unit.Verdict == Verdict.Fail ? 1 : 0;
        _errors += unit.Verdict == Verdict.Error ? 1 : 0;
        int number = _passed + _failed + _errors;
        _last = Field.WriteNumber(Field.Sequence, number) + Field.Write(Field.Token, token) + unit.Fields();
        _isNews = Token == null;
        if (token != null)
        {
            _held = _last;
            HeldNumber = number;
        }
    }

    public void Release()
    {
        _held = null;
        HeldNumber = 0;
    }

    /// <summary>A new result as a line for whoever is listening, once. An attached PC asks instead.</summary>
    public string? TakeNews()
    {
        string? news = _isNews ? LineChecksum.Append(Verb.Result.Name() + _last) : null;
        _isNews = false;
        return news;
    }
}
