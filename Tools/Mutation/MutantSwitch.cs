using System.Runtime.CompilerServices;

namespace CogFirmware.Tools;

/// <summary>The mutated code asks here which of its mutants is switched on. It is public for that code alone.</summary>
public static class MutantSwitch
{
    internal const int None = -1;

    private static int _active = None;
    private static long _mostQuestions = long.MaxValue;

    /// <summary>How often <see cref="IsOn"/> was called in this test. It measures work without a clock.</summary>
    internal static long Questions { get; private set; }

    internal static bool RanAway => Questions > _mostQuestions;

    /// <summary>The mutants that this test has come to. They are noted only while none is on.</summary>
    internal static HashSet<int> Reached { get; private set; } = [];

    public static bool IsOn(int mutant)
    {
        // A mutant that makes a method call itself for ever must fail the test, and not end this program.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++Questions > _mostQuestions)
        {
            throw new InvalidOperationException("The mutant has made a loop that does not end.");
        }

        if (_active == None)
        {
            Reached.Add(mutant);
        }

        return mutant == _active;
    }

    internal static void BeginTest(int mutant, long mostQuestions)
    {
        _active = mutant;
        _mostQuestions = mostQuestions;
        Questions = 0;
        Reached = [];
    }
}
