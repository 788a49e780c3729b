namespace CogFirmware.Tests;

/// <summary>What the runtime can tell a test. On the desktop, a test that asks for the free heap is skipped.</summary>
internal static class Target
{
    private const int Runs = 500;

#if NANOFRAMEWORK_1_0
    private const int LargeBlockBytes = 4000;

    // On a 32-bit board. A 64-bit runtime's objects are larger, so there the garbage is counted too low, but never as none.
    private const int SmallestObjectBytes = 12;

    // Twice, because the first collection only queues what has a finalizer, and empties the runtime's caches.
    public static int FreeHeap()
    {
        nanoFramework.Runtime.Native.GC.Run(false);
        return (int)nanoFramework.Runtime.Native.GC.Run(false);
    }

    /// <summary>The bytes of garbage that the work makes each time, once it has run before.</summary>
    public static int GarbageOf(Action work)
    {
        // The runtime does not count what is allocated. So this counts how much less fits in the heap after the work.
        // Large blocks fill most of it quickly. Small objects measure the rest, because they also fit in every gap.
        const int BlocksLeftFree = 5;
        work();
        int blocks = CountUntilCollection(NewWitness(), LargeBlockBytes) - BlocksLeftFree;
        return (ObjectsThatFit(blocks, work, 1) - ObjectsThatFit(blocks, work, 1 + Runs)) * SmallestObjectBytes / Runs;
    }

    private static int ObjectsThatFit(int blocks, Action work, int runs)
    {
        WeakReference witness = NewWitness();
        for (; blocks > 0; blocks--)
        {
            NewBlock(LargeBlockBytes);
        }

        for (; runs > 0; runs--)
        {
            work();
        }

        return CountUntilCollection(witness, 0);
    }

    private static int CountUntilCollection(WeakReference witness, int blockBytes)
    {
        int count = 0;
        for (; witness.IsAlive; count++)
        {
            NewBlock(blockBytes);
        }

        return count;
    }

    // Collects now. The weak reference then shows when the next collection comes.
    private static WeakReference NewWitness()
    {
        FreeHeap();
        return new WeakReference(new object());
    }

    private static object NewBlock(int bytes) => bytes == 0 ? new object() : new byte[bytes];
#else
    public static int FreeHeap() => throw new AssertInconclusiveException("The managed heap is measured on the nanoCLR.");

    public static int GarbageOf(Action work)
    {
        work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int run = 0; run < Runs; run++)
        {
            work();
        }

        return (int)((GC.GetAllocatedBytesForCurrentThread() - before) / Runs);
    }
#endif
}
