using CogFirmware.Boards;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Tests;

/// <summary>The nanoCLR can refuse to create a pin or a device while the heap is full only of garbage.</summary>
[TestClass]
public class MountedPanelTests
{
    [TestMethod]
    public void APanelPowersUpIfACollectionMakesRoom() =>
        Assert.IsTrue(new MountedPanel(new FullHeap(collectionsNeeded: 1), Panel.Cog12832Tm550).PowerUp().IsPowered);

    [TestMethod]
    public void AHeapThatStaysFullIsAFault() =>
        Assert.ThrowsExactly<IOException>(new MountedPanel(new FullHeap(collectionsNeeded: 2), Panel.Cog12832Tm550).PowerUp);

    private sealed class FullHeap(int collectionsNeeded) : Fixture
    {
        private readonly Fixture _real =
            new SimulatedBoard(new ModuleChoice("any", Panel.Cog12832Tm550), BusKind.Spi, RomImage.Load(null)).Fixture;

        private int _collections;

        public override Clock Clock => _real.Clock;

        public override bool KeyIsDown => false;

        public override FontRom Rom => null;

        public override BusKind Bus => _real.Bus;

        public override int ClockHz => _real.ClockHz;

        public override void CollectGarbage() => _collections++;

        public override DisplayBus OpenBus() => _collections < collectionsNeeded
            ? throw SignalFault.CannotOpen("A0", new InsufficientMemoryException())
            : _real.OpenBus();
    }
}
