namespace CogFirmware.Bench;

/// <summary>A board answers on its own USB port, but its program has no console there.</summary>
public sealed class NoConsoleException(string message) : LinkException(message);
