namespace CogFirmware.Tests;

internal static class Traffic
{
    /// <summary>What the module sees during the action, as a <see cref="Recorder"/> writes it, with a wait at its end.</summary>
    public static string Of(TestFixture fixture, Action action)
    {
        Recorder recorder = fixture.Record();
        action();
        recorder.Note("");
        return recorder.Text;
    }
}
