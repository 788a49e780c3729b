namespace CogFirmware.Bench.Lots;

/// <summary>
/// A fault that ends the work on a lot. A terminal shows its message, and the page has its own words for the code.
/// </summary>
/// <param name="code">words.json has its sentences, under "problem." and "advice.".</param>
/// <param name="message">The cause in English.</param>
/// <param name="values">What fills the places in the page's sentences.</param>
internal sealed class CodedException(string code, string message, params object?[] values) : InputException(message)
{
    public string Code => code;

    public object?[] Values => values;

    /// <summary>Gives this code to bad input that has none yet.</summary>
    public static T Around<T>(string code, Func<T> work, params object?[] values)
    {
        try
        {
            return work();
        }
        catch (Exception problem) when (problem is (InputException or InvalidDataException) and not CodedException)
        {
            throw new CodedException(code, Failure.Describe(problem), values);
        }
    }
}
