using System.Diagnostics;

namespace CogFirmware.Bench.Tests.Flash;

[TestClass]
public class BoardPortTests
{
    // What System.IO.Ports throws: with an errno inside on Linux and macOS, and with nothing inside on Windows.
    [TestMethod]
    [DataRow(16, "busy")]
    [DataRow(null, "busy")]
    [DataRow(13, "dialout")]
    [DataRow(5, "adapter does not work")]
    public void ARefusedOpenIsGivenItsOwnCause(int? errno, string words)
    {
        var refusal = new UnauthorizedAccessException("", errno is { } number ? new IOException("", number) : null);
        Assert.Contains(words, PortRefusal.Cause("P", refusal));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void AMissingPortAndAnotherDeviceAreToldApart()
    {
        using var files = new Cog();
        Assert.Contains("no such port", Refusal(files["gone"]));
        Assert.Contains("not a serial port", Refusal("/dev/full"));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void AProgramThatHoldsThePortWithNoLockIsNamed()
    {
        using var files = new Cog();
        using var bench = new BoardOnPty();
        string byId = File.CreateSymbolicLink(files["by-id"], bench.Port).FullName;
        new BoardPort(byId).RequireFree();

        // It first closes the files that it inherits, because the pseudo-terminal's far end is among them.
        const string Script = """
            for file in /proc/$$/fd/*; do n=${file##*/}; [ $n -gt 2 ] && eval "exec $n<&-"; done
            exec 3<"$0"; echo open; read line
            """;
        var start = new ProcessStartInfo("bash", ["-c", Script, bench.Port]);
        start.RedirectStandardInput = start.RedirectStandardOutput = true;
        using var holder = Process.Start(start);
        holder.StandardOutput.ReadLine();
        Assert.Contains($"busy with bash (process {holder.Id})", Refusal(byId));
        holder.StandardInput.Close();
        holder.WaitForExit();
        new BoardPort(byId).RequireFree();
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    [DataRow("0483\n", true)]
    [DataRow("1a86\n", false)]
    [DataRow(null, false)]
    public void LinuxTellsAnStLinkFromAnotherPort(string? vendor, bool isStLink)
    {
        using var files = new Cog();
        Directory.CreateDirectory(files["devices/1-2/1-2:1.2/tty/ttyACM0"]);
        Directory.CreateDirectory(files["class"]);
        Directory.CreateSymbolicLink(files["class/ttyACM0"], "../devices/1-2/1-2:1.2/tty/ttyACM0");
        files.Save(vendor == null ? "unused" : "devices/1-2/idVendor", vendor ?? "");
        string byId = File.CreateSymbolicLink(files["by-id"], files.Save("ttyACM0", "")).FullName;
        Assert.AreEqual(isStLink, new BoardPort(byId, files["class"]).MayBeStLink);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void OpeningAndClosingAPortDoesNotResetAnEsp32(bool isWindows)
    {
        var port = new AutoResetPort(isWindows);
        ModemLines.Open(port, isWindows);
        Assert.AreEqual((false, false), port.Lines);
        port.Close();
        Assert.IsFalse(port.WasReset);
    }

    private static string Refusal(string port) => Assert.ThrowsExactly<InputException>(new BoardPort(port).RequireFree).Message;

    /// <summary>An ESP32's auto-reset circuit, behind lines that move as in the source of System.IO.Ports 10.</summary>
    private sealed class AutoResetPort(bool isWindows) : IModemPort
    {
        private bool _isOpen;
        private bool _dtr;

        public (bool Dtr, bool Rts) Lines { get; private set; }

        public bool WasReset { get; private set; }

        public bool DtrEnable
        {
            set
            {
                _dtr = value;
                Move(_isOpen && value, Lines.Rts);
            }
        }

        public void Open()
        {
            _isOpen = true;
            Move(dtr: !isWindows, rts: !isWindows);
            Move(_dtr, Lines.Rts);
            Move(Lines.Dtr, rts: false);
        }

        // On Windows, .NET turns DTR off by itself before it closes the port.
        public void Close() => Move(dtr: false, rts: isWindows && Lines.Rts);

        private void Move(bool dtr, bool rts)
        {
            Lines = (dtr, rts);
            WasReset |= rts && !dtr;
        }
    }
}
