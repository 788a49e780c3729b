using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using CogFirmware.Display;
using CogFirmware.Shared;

namespace CogFirmware.Bench.Tests;

/// <summary>A simulated board on a thread of its own, behind a real pseudo-terminal. Linux only.</summary>
internal sealed class BoardOnPty : IDisposable
{
    private const int ReadWriteNoWait = 0x2 | 0x100 | 0x800;

    private readonly ConcurrentQueue<Action> _errands = new();
    private readonly Thread _thread;
    private volatile bool _stopping;
    private int _master = -1;

    public BoardOnPty()
    {
        Reset();
        PlugCableIn();
        _thread = new Thread(Run);
        _thread.Start();
    }

    public string Port { get; private set; }

    public SimulatedBoard Board { get; private set; }

    /// <summary>Changes what the board has received, or is about to send. Both run on the board's thread.</summary>
    public Func<byte[], byte[]> Inbound { get; set; } = bytes => bytes;

    public Func<byte[], byte[]> Outbound { get; set; } = bytes => bytes;

    public void Reset() => Board = new SimulatedBoard(ModuleChoice.Read("HJ12864-COG-7"), BusKind.Spi, RomImage.Load(null));

    /// <summary>Takes the lists of what the firmware can do out of its replies, as version 1.0.0 has none.</summary>
    public void HideAbilities()
    {
        static string Hide(string line) => LineChecksum.Remove(line) is { } reply
            ? LineChecksum.Append(Regex.Replace(reply, @" (can|keys|controllers)=\S+", ""))
            : line;
        string unended = "";
        Outbound = bytes =>
        {
            string[] lines = (unended + Encoding.ASCII.GetString(bytes)).Split("\r\n");
            unended = lines[^1];
            return Encoding.ASCII.GetBytes(string.Concat(lines.SkipLast(1).Select(line => Hide(line) + "\r\n")));
        };
    }

    public void PullCable()
    {
        _ = close(_master);
        _master = -1;
    }

    public void PlugCableIn()
    {
        _master = posix_openpt(ReadWriteNoWait);
        var settings = new byte[256];
        Assert.AreEqual(0, unlockpt(_master) | tcgetattr(_master, settings));

        // A new terminal echoes, which no UART does.
        cfmakeraw(settings);
        var name = new byte[64];
        Assert.AreEqual(0, tcsetattr(_master, 0, settings) | ptsname_r(_master, name, name.Length));
        Port = Encoding.ASCII.GetString(name).TrimEnd('\0');
    }

    /// <summary>Does something on the board's thread, and waits for it.</summary>
    public void Do(Action errand)
    {
        using var done = new ManualResetEventSlim();
        _errands.Enqueue(errand + done.Set);
        done.Wait();
    }

    public void Dispose()
    {
        _stopping = true;
        _thread.Join();
        PullCable();
    }

    [DllImport("libc")]
    private static extern int posix_openpt(int flags);

    [DllImport("libc")]
    private static extern int unlockpt(int file);

    [DllImport("libc")]
    private static extern int ptsname_r(int file, byte[] name, nint length);

    [DllImport("libc")]
    private static extern int tcgetattr(int file, byte[] settings);

    [DllImport("libc")]
    private static extern void cfmakeraw(byte[] settings);

    [DllImport("libc")]
    private static extern int tcsetattr(int file, int when, byte[] settings);

    [DllImport("libc")]
    private static extern nint read(int file, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern nint write(int file, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern int close(int file);

    private void Run()
    {
        var buffer = new byte[1024];
        while (!_stopping)
        {
            while (_errands.TryDequeue(out Action errand))
            {
                errand();
            }

            int count = (int)read(_master, buffer, buffer.Length);
            byte[] received = count > 0 ? Inbound(buffer[..count]) : [];
            Board.Fixture.Uart.Deliver(received);
            Board.Run(30);
            byte[] reply = Board.Fixture.Uart.Collect() is { Length: > 0 } said ? Outbound(said) : [];
            _ = write(_master, reply, reply.Length);
            Thread.Sleep(1);
        }
    }
}
