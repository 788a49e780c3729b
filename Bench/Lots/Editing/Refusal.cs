namespace CogFirmware.Bench.Lots;

/// <summary>What an operator has asked for cannot be done. Nothing is changed, the face says why, and the run goes on.</summary>
/// <param name="code">words.json has the page's sentence under "problem.". The terminal has its own.</param>
/// <param name="values">What fills the places in that sentence.</param>
internal sealed class Refusal(string code, params object?[] values) : Exception
{
    public string Code => code;

    public object?[] Values => values;
}
