using System;
using System.Collections;
#if NANOFRAMEWORK_1_0
using nanoFramework.TestFramework;
using TestFrameworkShared;
#else
using SkipTestException = Microsoft.VisualStudio.TestTools.UnitTesting.AssertInconclusiveException;
#endif

namespace CogFirmware.TestLauncher;

internal delegate void LineWriter(string line);

/// <summary>Runs tests, and writes one result for each.</summary>
internal sealed class Launcher(LineWriter write)
{
    /// <param name="tests">A list of <see cref="TestCase"/>.</param>
    public void Run(IEnumerable tests)
    {
        foreach (TestCase test in tests)
        {
            Run(test);
        }
    }

    public void Run(TestCase test)
    {
        long start = DateTime.UtcNow.Ticks;
        try
        {
            test.Run();
            Report("passed", test, (DateTime.UtcNow.Ticks - start).ToString());
        }
        catch (SkipTestException skip)
        {
            Report("skipped", test, skip.Message);
        }
        catch (AssertFailedException failure)
        {
            Report("failed", test, failure.Message);
        }
        catch (Exception problem)
        {
            // An exception from native code has no text, so its type is all that there is to tell.
            Report("failed", test, problem.GetType().Name + ": " + problem.Message);
        }
    }

    private void Report(string outcome, TestCase test, string? message)
    {
        message ??= "";

        // The adapter shows the lines before a result as that test's output, so a drawn picture keeps its shape there.
        if (message.IndexOf('\n') >= 0)
        {
            write(ResultText.WithoutSignals(message));
        }

        write(ResultText.Line(outcome, test.Name, message));
    }
}
