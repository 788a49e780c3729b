namespace CogFirmware.Display;

/// <summary>
/// A program that runs unchanged on a board, in a terminal and in a test. Its class has a constructor that takes a
/// <see cref="CogBoard"/>.
/// </summary>
public interface ICogApplication
{
    /// <summary>Does a little work, and returns. It is called again 20 ms after each return.</summary>
    void Step();
}
