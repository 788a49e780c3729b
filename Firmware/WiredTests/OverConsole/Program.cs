using System;
using System.Collections;
using System.Text;
using System.Threading;
using CogFirmware.Boards;
using CogFirmware.Station;
using CogFirmware.TestLauncher;

namespace CogFirmware.WiredTests;

/// <summary>
/// The entry point of the image that "cog test" builds. It runs the tests each time that it is asked to, on either port.
/// Test Explorer does not use it: there the launcher's own entry point runs them once, with a debugger attached.
/// </summary>
internal static class Program
{
    private const int PollMs = 50;

    public static void Main()
    {
        ArrayList tests = TestCase.AllIn(typeof(Program).Assembly);
        var transcript = new Transcript(tests);
        var programOnUsb = new ProgramLines(transcript.Answer);
        UsbLink usb = WiredBoard.Fixture.Usb;
        SerialLink? uart = OpenUart();
        while (true)
        {
            if (usb.HasLine && programOnUsb.Answer(usb.TakeLine()) is string reply)
            {
                usb.WriteLine(reply);
            }
            else if (uart == null)
            {
                Thread.Sleep(PollMs);
            }
            else if (TakeInput(uart).IndexOf(TestDialogue.Request) >= 0)
            {
                RunOn(uart, transcript);
            }
        }
    }

    // The tests can still run over USB if the UART has no pins, or does not open.
    private static SerialLink? OpenUart()
    {
        try
        {
            return WiredBoard.Fixture.OpenConsole();
        }
        catch (Exception problem)
        {
            Console.WriteLine(Problem.Describe(problem));
            return null;
        }
    }

    private static void RunOn(SerialLink uart, Transcript transcript)
    {
        WiredBoard.Output = line => uart.Write(Encoding.UTF8.GetBytes(line + "\r\n"));
        for (int line = 0; line < transcript.LastLine; line++)
        {
            transcript.Print(line);
        }

        // A request that was repeated before this run was seen to begin must not start another.
        TakeInput(uart);
        transcript.Print(transcript.LastLine);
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
