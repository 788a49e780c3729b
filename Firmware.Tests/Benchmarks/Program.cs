namespace CogFirmware.Benchmarks;

/// <summary>Times drawing on a 128x64 panel, and prints "name,nanoseconds" for each row of docs/performance.md.</summary>
internal static class Program
{
    public static void Main()
    {
        var variants = new Variants();
        variants.TimeStates("nothing", () => { });
        TextRows.Run(variants);
        ShapeRows.Run(variants);
        FrameRows.Run();
    }
}
