using System.Collections;
using CogFirmware.Display;
using CogFirmware.Shared;
using CogFirmware.Station;
using CogFirmware.TestLauncher;

namespace CogFirmware.WiredTests;

/// <summary>The lines of one run of the tests: its first line, a name for each test, their results, and its last line.</summary>
/// <param name="tests">A list of <see cref="TestCase"/>.</param>
internal sealed class Transcript(ArrayList tests)
{
    // A test may print other lines before its result. They wait here until the PC asks for them.
    private readonly ArrayList _unsent = new();
    private int _nextLine;

    public int LastLine => (2 * tests.Count) + 1;

    /// <summary>Prints one line. Where that is a result, the test runs now.</summary>
    public void Print(int line)
    {
        if (line == 0)
        {
            WiredBoard.Print(TestDialogue.Begin + WiredBoard.Panel.Name + " on " + BusNames.Of(WiredBoard.Fixture.Bus));
        }
        else if (line <= tests.Count)
        {
            WiredBoard.Print(TestDialogue.Planned + ((TestCase)tests[line - 1]!).Name);
        }
        else if (line < LastLine)
        {
            new Launcher(WiredBoard.Print).Run((TestCase)tests[line - 1 - tests.Count]!);
        }
        else
        {
            WiredBoard.Print(TestDialogue.End);
        }
    }

    /// <summary>Over USB, the PC asks for each line in turn. So it can ask again for one that was lost.</summary>
    public string Answer(string command)
    {
        if (command == TestDialogue.Request)
        {
            _nextLine = 0;
            _unsent.Clear();
        }
        else if (command != TestDialogue.Next || _nextLine == 0 || _nextLine > LastLine)
        {
            return Framing.Error + " " + TestDialogue.NotRunning;
        }

        if (_unsent.Count == 0)
        {
            WiredBoard.Output = line => _unsent.Add(line);
            Print(_nextLine++);
        }

        string reply = Framing.Ok + " " + _unsent[0];
        _unsent.RemoveAt(0);
        return reply;
    }
}
