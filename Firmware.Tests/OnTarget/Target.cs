namespace CogFirmware.Tests;

/// <summary>What only nanoFramework can tell a test. On the desktop, a test that asks is skipped.</summary>
internal static class Target
{
#if NANOFRAMEWORK_1_0
    public static string Platform => nanoFramework.Runtime.Native.SystemInfo.Platform;

    public static int FreeHeap() => (int)nanoFramework.Runtime.Native.GC.Run(false);

    public static void Skip(string reason) => Assert.SkipTest(reason);
#else
    public static string Platform => "desktop .NET";

    public static int FreeHeap() => throw new AssertInconclusiveException("The managed heap is measured on the nanoCLR.");

    public static void Skip(string reason) => Assert.Inconclusive(reason);
#endif

    public static bool IsEsp32 => Platform.StartsWith("ESP32");

    public static bool IsBoard => IsEsp32 || Platform.StartsWith("STM32");
}
