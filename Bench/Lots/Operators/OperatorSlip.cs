namespace CogFirmware.Bench.Lots;

/// <summary>Something typed cannot be done. The operator is told why, and the run goes on.</summary>
internal sealed class OperatorSlip(string message) : Exception(message);
