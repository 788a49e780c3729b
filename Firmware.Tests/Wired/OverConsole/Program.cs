using System;
using System.Collections;
using System.Threading;
using CogFirmware.Display;
using CogFirmware.Station;
using CogFirmware.TestLauncher;

namespace CogFirmware.WiredTests;

/// <summary>
/// The entry point of the image that "cog test" builds. It runs the tests each time the console is asked to.
/// Test Explorer does not use it: there the launcher's own entry point runs them once, with a debugger attached.
/// </summary>
internal static class Program
{
    private const int PollMs = 50;

    public static void Main()
    {
        SerialLink link = WiredBoard.Fixture.OpenConsole() ?? throw new InvalidOperationException("The console has no pins.");
        WiredBoard.Link = link;
        ArrayList tests = TestCase.AllIn(typeof(Program).Assembly);
        while (true)
        {
            if (TakeInput(link).IndexOf(TestDialogue.Request) >= 0)
            {
                WiredBoard.Print(TestDialogue.Begin + WiredBoard.Panel.Name + " on " + BusNames.Of(WiredBoard.Fixture.Bus));
                foreach (TestCase test in tests)
                {
                    WiredBoard.Print(TestDialogue.Planned + test.Name);
                }

                new Launcher(WiredBoard.Print).Run(tests);

                // A request that was repeated before this run was seen to begin must not start another.
                TakeInput(link);
                WiredBoard.Print(TestDialogue.End);
            }
        }
    }

    // As in the station, the port is read only when nothing is arriving, because the firmware's buffer has no lock.
    private static string TakeInput(SerialLink link)
    {
        int waiting;
        do
        {
            waiting = link.Waiting;
            Thread.Sleep(PollMs);
        }
        while (link.Waiting != waiting);

        var bytes = new byte[waiting];
        var letters = new char[waiting == 0 ? 0 : link.Read(bytes, waiting)];
        for (int i = 0; i < letters.Length; i++)
        {
            // A zero would end the string.
            letters[i] = bytes[i] == 0 ? ' ' : (char)bytes[i];
        }

        return new string(letters);
    }
}
