using CogFirmware.Simulator;

namespace CogFirmware.Bench.Captures;

/// <summary>Follows traffic byte by byte on a controller of its own. A byte's meaning depends on those before it.</summary>
internal sealed class CommandFollower
{
    private readonly ModuleSpec _spec;
    private readonly RuleLog _rules = new();
    private readonly ControllerModel _controller;
    private readonly byte[] _byte = new byte[1];

    public CommandFollower(ModuleSpec spec)
    {
        _spec = spec;
        _controller = new ControllerModel(spec, new VirtualClock(), _rules);
    }

    /// <summary>Whether a ratio was sent after the last reset.</summary>
    public bool HasRatio { get; private set; }

    public void SetReset(bool high)
    {
        if (_spec.HasResetPin)
        {
            _controller.SetReset(high);
            HasRatio &= high;
        }
    }

    /// <summary>Takes the next byte, and says what it means.</summary>
    public string Take(bool isData, byte value)
    {
        Registers before = _controller.Registers;
        bool isCommand = !isData && !_controller.InReset && before is { Pending: 0, ExtensionSet: false };
        string meaning = before switch
        {
            _ when _controller.InReset => "lost, because RES is low",
            _ when isData => $"page {before.Page}, column {before.Column}",
            { Pending: not 0 } => CommandNames.OfOperand(before.Pending, value),
            { ExtensionSet: true } => CommandNames.InExtensionSet(value),
            _ => CommandNames.Of(value, before),
        };
        if (isCommand)
        {
            HasRatio = value is >= Opcode.Ratio and < Opcode.Power || (HasRatio && value != Opcode.Reset);
        }

        _rules.Clear();
        _byte[0] = value;
        _controller.Write(isData, _byte, 0, 1);
        return meaning switch
        {
            _ when Broke(RuleLog.UndefinedCommand) => "not a command of this controller",
            _ when Broke(RuleLog.TestCommand) => "reserved for the maker's tests",
            _ when Broke(RuleLog.PastLastColumn) => "past the last column",
            _ => meaning,
        };
    }

    private bool Broke(string rule) =>
        _rules.Count > 0 && _rules.ToArray().Any(entry => entry.StartsWith(rule, StringComparison.Ordinal));
}
