namespace CogFirmware.Bench;

/// <summary>The board can no longer be reached.</summary>
public class LinkException(string message) : IOException(message);
