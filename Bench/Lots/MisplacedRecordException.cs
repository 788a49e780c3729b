namespace CogFirmware.Bench.Lots;

/// <summary>A record that is sound in itself, but refers to something that is not in the lot file before it.</summary>
internal sealed class MisplacedRecordException(string message) : ArgumentException(message);
