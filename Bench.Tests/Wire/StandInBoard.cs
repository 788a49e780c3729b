using System.Text;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests.Wire;

/// <summary>
/// A board with nanoFramework: its flash, its debugger's commands and its program. The numbers are those that the real
/// STM32 firmware gave on the emulator.
/// </summary>
internal sealed class StandInBoard : StandInWire
{
    public const uint Stopped = 0x8000_0000;
    private const uint Enabled = 0x4000_0000;
    private const uint Quiet = 0x1_0000;
    private const uint Running = 0x400;
    private const uint Exited = 0x800;

    private const uint Area = 0x080C_0000;
    private const uint StationId = 0x000B_0000;
    private const uint Statics = 0xC000_4A10;

    private readonly long[] _mailbox = new long[31];
    private bool _isWaiting;

    public StandInBoard() => Boot();

    public string Target { get; init; } = "ST_STM32F769I_DISCOVERY";

    public string Platform { get; init; } = "STM32F7";

    public bool IsBootLoader { get; init; }

    public int PacketCode { get; init; } = 1;

    public int AreaBytes { get; init; } = 0x4_0000;

    /// <summary>Whether its port goes away at a reset, as that of an ESP32-S3 or C3 can.</summary>
    public bool HasNativeUsb { get; init; }

    /// <summary>How many fields the station has before its mailbox. With -1, it has no mailbox.</summary>
    public int MailboxAt { get; init; } = 47;

    public List<(string Name, ushort[] Version, uint Checksum)> Natives { get; } =
    [
        .. Enumerable.Range(1, 7).Select(n => ($"Other{n}", new ushort[] { 100, 0, 0, 1 }, (uint)n)),
        ("mscorlib", [100, 5, 0, 24], 0x1549C856),
        ("System.Device.Spi", [100, 1, 2, 0], 0x3F6E2A7E),
    ];

    public byte[] Flash => field ??= new byte[AreaBytes];

    public uint Conditions { get; private set; }

    public int Erases { get; private set; }

    public int Boots { get; private set; }

    /// <summary>What would have crashed a real board.</summary>
    public List<string> Crashes { get; } = [];

    /// <summary>What the runtime prints in place of "Ready." if it cannot load a program. Null loads it.</summary>
    public string LoadFault { get; set; }

    /// <summary>What the program prints before it ends at once. With null, it goes on.</summary>
    public string LastWords { get; set; }

    /// <summary>What the program prints without pause, also into the middle of replies.</summary>
    public string Chatter { get; set; }

    /// <summary>It is asked at each command, and the board refuses if it returns true.</summary>
    public Func<uint, bool> Fails { get; set; } = _ => false;

    /// <summary>The real station, which runs behind the mailbox. It is made again at each reset.</summary>
    public SimulatedBoard Station { get; private set; }

    /// <summary>Takes the station's place, and answers each line.</summary>
    public Func<string, string> Program { get; set; }

    private bool IsRunning => (Conditions & (Running | Stopped)) == Running;

    private bool IsHeard => (Conditions & (Enabled | Quiet)) == Enabled;

    public StandInBoard WithStation()
    {
        Station = new SimulatedBoard(ModuleChoice.Read("COG12832TM550"), BusKind.Spi, RomImage.Load(null), new Mailbox(this));
        return this;
    }

    public void Reset()
    {
        if (HasNativeUsb)
        {
            Unplug(milliseconds: 800);
        }

        // The runtime announces itself and starts the program at once, but listens only after half a second.
        DeafUntil = Now + 500;
        ForgetRequest();
        Boot();
        Transmit(Frame(0, 0, 0x2001, []));
    }

    public void Print(string text)
    {
        foreach (byte[] piece in IsHeard ? Encoding.UTF8.GetBytes(text + "\r\n").Chunk(127) : [])
        {
            Transmit(Frame(1, 0, 0x2001, piece));
        }
    }

    protected override void Work(int milliseconds)
    {
        if (!IsRunning)
        {
            return;
        }

        Station?.Run(milliseconds);
        var mailbox = new Mailbox(this);
        if (Program is not null && mailbox.HasLine && Program(mailbox.TakeLine()) is { } reply)
        {
            Print(reply);
        }

        if (Chatter is not null)
        {
            Print(Chatter);
        }
    }

    protected override void SendReply(byte[] packet)
    {
        bool collides = Chatter is not null && IsRunning && IsHeard;
        Transmit(collides ? [.. packet[..16], .. Frame(1, 0, 0x2001, Encoding.UTF8.GetBytes(Chatter)), .. packet[16..]] : packet);
    }

    protected override byte[] Obey(uint command, byte[] payload)
    {
        (uint first, uint second) = (WordAt(payload, 0), WordAt(payload, 4));
        return command switch
        {
            _ when Fails(command) => null,
            0x0_0000 => Ping(),
            0x0_0020 => [.. new byte[8], .. RuntimeInfo()],
            _ when IsBootLoader => null,
            0x0_0003 => UseFlash(first, second, () => payload.AsSpan(8, (int)second).CopyTo(Flash.AsSpan((int)(first - Area)))),
            0x0_0004 => first == Area && second <= AreaBytes ? Words(Checksum(Flash[..(int)second])) : null,
            0x0_0005 => UseFlash(first, second, () => Erase((int)second)),
            0x0_0007 => Reboot(first),
            0x0_000C => Words(0x0800_0000, 1, 0x8000, 0x10, 0x0800_8000, 3, 0x8000, 0x20, Area, 4, (uint)AreaBytes / 4, 0x50),
            0x2_0001 => Change(first, second),
            0x2_0008 => Capabilities(first),
            0x2_0032 => FieldName(WordAt(payload, 8)) is null ? null : FieldValue(WordAt(payload, 8)),
            0x2_0036 => SetField(first, second, BitConverter.ToInt64(payload, 8)),
            0x2_0040 => Station is null && Program is null ? Words(0x1_0000) : Words(0x1_0000, StationId, 0xC_0000),
            0x2_0050 => [.. new byte[12], .. Text(first == StationId ? "CogFirmware.Station" : "Other", 512)],
            0x2_0052 => FieldName(first) is { } name ? [.. new byte[8], .. Text(name, 512)] : null,
            _ => null,
        };
    }

    private static byte[] Text(string text, int length) => Encoding.ASCII.GetBytes(text.PadRight(length, '\0'));

    // By long division, which is not how cog works it out.
    private static uint Checksum(byte[] bytes)
    {
        ulong rest = 0;
        foreach (byte next in bytes.Concat(new byte[4]))
        {
            for (int bit = 7; bit >= 0; bit--)
            {
                rest = (rest << 1) | (uint)((next >> bit) & 1);
                rest ^= (rest >> 32) * 0x1_04C1_1DB7;
            }
        }

        return (uint)rest;
    }

    private void Boot(bool waits = false)
    {
        Boots++;
        Array.Clear(_mailbox);
        (Conditions, _isWaiting) = (waits ? Stopped : 0, waits);
        if (!waits)
        {
            Load();
        }
    }

    private void Load()
    {
        Print(LoadFault ?? "Ready.");
        if (LoadFault is null && LastWords is not null)
        {
            Print(LastWords + "\r\nDone.");
        }

        Conditions |= LoadFault is null && LastWords is null ? Running : Exited;
        if (Station is not null)
        {
            WithStation();
        }
    }

    private byte[] Change(uint set, uint clear)
    {
        Conditions = (Conditions | set) & ~clear;
        if (_isWaiting && (Conditions & Stopped) == 0)
        {
            _isWaiting = false;
            Load();
        }

        return Words(Conditions);
    }

    private byte[] Ping()
    {
        Change(set: Enabled, clear: _isWaiting ? Stopped : 0);
        return Words(IsBootLoader ? 0x1_0001u : 0x1_0000, 0xC_0000 | ((uint)PacketCode << 8));
    }

    private byte[] Reboot(uint options)
    {
        After(1, options == 6 ? () => Boot(waits: true) : Reset);
        return [];
    }

    private byte[] UseFlash(uint address, uint length, Action use)
    {
        if (address < Area || (long)address + length > Area + AreaBytes)
        {
            Crashes.Add($"{length} bytes at {address:X8}");
            return Words(0x30);
        }

        use();
        return Words(1);
    }

    private void Erase(int length)
    {
        if (IsRunning && Erases == 0)
        {
            Crashes.Add("The flash was erased under a running program.");
        }

        Erases++;
        Array.Fill(Flash, (byte)0xFF, 0, length);
    }

    private byte[] RuntimeInfo() =>
        [.. Words(0x0011_0001, 0x0101_0000), .. Text("nanoCLR running", 128), .. Text(Target, 32), .. Text(Platform, 160)];

    private byte[] Capabilities(uint query) => (query & 0xFF) switch
    {
        6 => RuntimeInfo(),
        9 => BitConverter.GetBytes((ushort)Natives.Count),
        8 =>
        [
            .. Natives.Skip((int)(query >> 16) & 0xFF).Take((int)(query >> 24)).SelectMany(native =>
                Words(native.Checksum).Concat(native.Version.SelectMany(BitConverter.GetBytes)).Concat(Text(native.Name, 128))),
        ],
        _ => null,
    };

    private string FieldName(uint id) => ((long)id - StationId - MailboxAt) switch
    {
        _ when id - StationId >= 200 => null,
        0 when MailboxAt >= 0 => "CogFirmware.Station.DebuggerMailbox::s_length",
        > 0 and <= 30 and var place when MailboxAt >= 0 => $"CogFirmware.Station.DebuggerMailbox::s_word{place - 1}",
        _ => "CogFirmware.Station.Other::_field",
    };

    private byte[] FieldValue(uint id) => [.. Words(Statics + (12 * (id - StationId - (uint)MailboxAt)), 10), .. new byte[168]];

    private byte[] SetField(uint address, uint type, long value)
    {
        uint place = (address - Statics) / 12;
        if (address == 0)
        {
            return null;
        }

        if (place >= _mailbox.Length || address != Statics + (12 * place))
        {
            Crashes.Add($"A value was set at {address:X8}");
            return null;
        }

        _mailbox[place] = type == 10 ? value : _mailbox[place];
        return type == 10 ? [] : null;
    }

    private sealed class Mailbox(StandInBoard board) : UsbLink
    {
        public override bool HasLine => board._mailbox[0] != 0;

        public override string TakeLine()
        {
            byte[] bytes = [.. board._mailbox.Skip(1).SelectMany(BitConverter.GetBytes).Take((byte)board._mailbox[0])];
            board._mailbox[0] = 0;
            return Encoding.ASCII.GetString(bytes);
        }

        public override void WriteLine(string line) => board.Print(line);
    }
}
