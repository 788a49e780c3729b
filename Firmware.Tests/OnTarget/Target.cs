namespace CogFirmware.Tests;

/// <summary>What only nanoFramework can tell a test. On the desktop, a test that asks is skipped.</summary>
internal static class Target
{
#if NANOFRAMEWORK_1_0
    public static string Platform => nanoFramework.Runtime.Native.SystemInfo.Platform;

    // Twice, because the first collection only queues what has a finalizer, and empties the runtime's caches.
    public static int FreeHeap()
    {
        nanoFramework.Runtime.Native.GC.Run(false);
        return (int)nanoFramework.Runtime.Native.GC.Run(false);
    }

    public static void Skip(string reason) => Assert.SkipTest(reason);
#else
    public static string Platform => "desktop .NET";

    public static int FreeHeap() => throw new AssertInconclusiveException("The managed heap is measured on the nanoCLR.");

    public static void Skip(string reason) => Assert.Inconclusive(reason);
#endif

    public static bool IsEsp32 => Platform.StartsWith("ESP32");

    public static bool IsBoard => IsEsp32 || Platform.StartsWith("STM32");
}
