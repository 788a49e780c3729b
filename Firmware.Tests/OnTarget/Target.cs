namespace CogFirmware.Tests;

/// <summary>What the runtime can tell a test. On the desktop, a test that asks for the free heap is skipped.</summary>
internal static class Target
{
    private const int Runs = 500;

#if NANOFRAMEWORK_1_0
    // Twice, because the first collection only queues what has a finalizer, and empties the runtime's caches.
    public static int FreeHeap()
    {
        nanoFramework.Runtime.Native.GC.Run(false);
        return (int)nanoFramework.Runtime.Native.GC.Run(false);
    }

    /// <summary>The bytes of garbage that the work makes each time, once it has run before.</summary>
    public static int GarbageOf(Action work)
    {
        work();
        return (RoomAfter(work, 1) - RoomAfter(work, 1 + Runs)) / Runs;
    }

    // The runtime does not count what is allocated. So this counts how much more fits in the heap before the next collection,
    // which a weak reference shows.
    private static int RoomAfter(Action work, int runs)
    {
        const int BlockBytes = 500;
        FreeHeap();
        WeakReference witness = NewWitness();

        // These fill the small gaps between live objects, in which garbage would not be noticed.
        for (int count = 0; count < 5000; count++)
        {
            NewBlock(0);
        }

        for (; runs > 0; runs--)
        {
            work();
        }

        int room = 0;
        for (; witness.IsAlive; room += BlockBytes)
        {
            NewBlock(BlockBytes);
        }

        return room;
    }

    private static WeakReference NewWitness() => new(new object());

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
