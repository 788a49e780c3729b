namespace CogFirmware.Bench.Applications;

/// <summary>One file of C#. Its name appears in the compiler's messages.</summary>
public sealed record SourceFile(string Name, string Text);
