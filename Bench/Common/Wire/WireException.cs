namespace CogFirmware.Bench;

/// <summary>The board's debugger did not answer, refused a request, or was reset in the middle of one.</summary>
public sealed class WireException(string message) : LinkException(message);
