using CogFirmware.Simulator;

namespace CogFirmware.Bench.Captures;

/// <summary>A simulated module that takes recorded traffic, with what the driver set and the rules that it broke.</summary>
internal sealed class Replay
{
    /// <summary>A driver repeats a mistake in each frame, so only the first findings of each rule are kept.</summary>
    public const int MostOfOneRule = 20;

    // Rules that only a capture can break.
    public const string NoI2c = "no-i2c";
    public const string NoAcknowledge = "no-acknowledge";

    // Any processor may well spend this long between two lines of a trace that has no wait between them.
    private const int PassesUnseenMicroseconds = 10;

    private readonly WrittenArea _withNormalColumns;
    private readonly WrittenArea _withReversedColumns;
    private readonly CommandFollower _commands;
    private readonly List<Finding> _findings = [];
    private long _resetEdgeAt;
    private bool _wasInReset;
    private string? _lastEntry;

    public Replay(ModuleSpec spec, int i2cAddress = 0)
    {
        Module = new SimulatedModule(spec, Clock);
        I2cAddress = i2cAddress;
        _commands = new CommandFollower(spec);
        _withNormalColumns = new WrittenArea(spec.RamColumns);
        _withReversedColumns = new WrittenArea(spec.RamColumns);
    }

    public VirtualClock Clock { get; } = new();

    public SimulatedModule Module { get; }

    /// <summary>Whether the clock has real times, as from a capture. A trace gives only the least time that has passed.</summary>
    public bool HasRealTimes { get; set; }

    /// <summary>Whether a slow capture lost bits, so that the bytes may not be those that the driver sent.</summary>
    public bool IsUnsure { get; set; }

    /// <summary>The module's I2C address, or 0 while it is not known.</summary>
    public int I2cAddress { get; set; }

    public IReadOnlyList<Finding> Findings => _findings;

    /// <summary>How often each rule was broken, with the findings that were not kept.</summary>
    public Dictionary<string, int> Counts { get; } = [];

    /// <summary>The I2C addresses that were written to, and are not the module's.</summary>
    public SortedSet<int> OtherAddresses { get; } = [];

    public bool SawBytes { get; private set; }

    public bool SawReset { get; private set; }

    public bool SawInk { get; private set; }

    /// <summary>The settings with which a picture was first on the glass, before any scrolling. Null if none ever was.</summary>
    public DriverSettings? FirstShown { get; private set; }

    /// <summary>The settings at the last moment when the glass was driven. Null if it never was.</summary>
    public DriverSettings? LastDriven { get; private set; }

    public DriverSettings Settings => new(Registers, _commands.HasRatio);

    public bool HasFault => _findings.Exists(found => found.IsFault);

    private Registers Registers => Module.Controller.Registers;

    public RamWindow? GlassWritten(DriverSettings settings) => AreaFor(settings.ColumnsReversed).Glass();

    public void SetReset(bool high)
    {
        Module.SetReset(high);
        _commands.SetReset(high);
        SawReset |= !high;
    }

    /// <summary>One transfer.</summary>
    public void Write(bool isData, byte[] bytes, int offset, int count)
    {
        if (isData && !Module.Controller.InReset)
        {
            AreaFor(Registers.ColumnsReversed).Add(Registers.Page, Registers.Column, bytes.AsSpan(offset, count));
            SawInk |= bytes.AsSpan(offset, count).ContainsAnyExcept((byte)0);
        }

        for (int i = 0; !isData && i < count; i++)
        {
            _commands.Take(isData: false, bytes[offset + i]);
        }

        SawBytes = true;
        Module.Write(isData, bytes, offset, count);
        Module.EndTransfer();
        if (Module.Controller.IsDriving)
        {
            LastDriven = Settings;
            FirstShown ??= SawInk ? LastDriven : null;
        }
    }

    /// <summary>Files the rules that the last event broke. Call it after each event.</summary>
    public void Collect(Func<string> place)
    {
        for (int i = 0; i < Module.Rules.Count; i++)
        {
            // A capture comes byte by byte, so one mistake can be found at many bytes in a row.
            if (HasRealTimes && Module.Rules[i] == _lastEntry)
            {
                continue;
            }

            _lastEntry = Module.Rules[i];
            string[] parts = Module.Rules[i].Split(": ", 2);
            int count = Counts[parts[0]] = Counts.GetValueOrDefault(parts[0]) + 1;
            string? excuse = ExcuseFor(parts[0]);
            if (count <= MostOfOneRule || (excuse is null && !HasFault))
            {
                _findings.Add(new Finding(place(), parts[0], parts[1], excuse));
            }
        }

        Module.Rules.Clear();
        if (Module.Controller.InReset != _wasInReset)
        {
            _wasInReset = Module.Controller.InReset;
            _resetEdgeAt = Clock.Microseconds;
        }
    }

    /// <summary>Judges the findings that depend on what came later. Call it after the last event.</summary>
    public void Finish()
    {
        for (int i = 0; I2cAddress != 0 && LastDriven is not null && i < _findings.Count; i++)
        {
            if (_findings[i].Rule == NoAcknowledge)
            {
                _findings[i] = _findings[i] with { Excuse = $"The module answered at 0x{I2cAddress:X2} at another time" };
            }
        }

        int index = _findings.FindIndex(found => found.Rule == RuleLog.UnwrittenRam);
        if (index < 0 || LastDriven is not DriverSettings shown)
        {
            return;
        }

        // A reset at the end has changed which rows would be seen. The glass is then blank, whatever these registers hold.
        Registers.StartLine = shown.StartLine;
        Registers.RowsReversed = shown.RowsReversed;
        Registers.CommandedRows = shown.CommandedRows;
        Finding noise = _findings[index];
        _findings[index] = Module.Glass.FirstRowOfNoise() < 0
            ? noise with { Excuse = "It is written later, so this is only a flash of noise at start-up" }
            : noise with { Detail = noise.Detail + ", and noise stays to the end" };
    }

    private WrittenArea AreaFor(bool columnsReversed) => columnsReversed ? _withReversedColumns : _withNormalColumns;

    private string? ExcuseFor(string rule)
    {
        ModuleSpec spec = Module.Spec;
        bool timeIsUnknown = !HasRealTimes && Clock.Microseconds == _resetEdgeAt && !Module.Controller.InReset;
        const string Unproved = "The trace has no wait here, so it only fails to prove that this time passed";
        return rule switch
        {
            RuleLog.NoReset => "The reset may have come before the recording began, or from a circuit on the module",
            RuleLog.ShortReset when timeIsUnknown && spec.ResetLowMicroseconds <= PassesUnseenMicroseconds => Unproved,
            RuleLog.CommandTooSoon when timeIsUnknown && spec.ResetRecoveryMicroseconds <= PassesUnseenMicroseconds => Unproved,
            RuleLog.PastLastColumn when !spec.Chip.ColumnWraps && !LastColumnIsOnGlass() => "The glass does not show those bytes",
            _ => null,
        };
    }

    private bool LastColumnIsOnGlass()
    {
        ModuleSpec spec = Module.Spec;
        int segment = Registers.ColumnsReversed ? 0 : spec.RamColumns - 1;
        int x = (segment - spec.LeftSegment) * spec.SegmentStep;
        return x >= 0 && x < spec.Width;
    }
}
