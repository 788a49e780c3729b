using System.Device.Gpio;
using System.Device.Spi;
using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

/// <summary>The nanoCLR can refuse to create a pin or a device while the heap is full only of garbage.</summary>
[TestClass]
public class FullHeapTests
{
    [TestMethod]
    [DataRow(BusKind.Spi)]
    [DataRow(BusKind.Parallel8080)]
    public void ABusOpensIfACollectionMakesRoom(BusKind bus)
    {
        using DisplayBus opened = Connect(bus, new Heap { CollectionsNeeded = 1 }).OpenBus(0x3C);
        Assert.AreEqual(bus, opened.Kind);
    }

    [TestMethod]
    [DataRow(BusKind.Spi)]
    [DataRow(BusKind.Parallel8080)]
    public void AHeapThatStaysFullIsAFault(BusKind bus)
    {
        Connection connection = Connect(bus, new Heap { CollectionsNeeded = 2 });
        Assert.Contains("ran out of memory", Assert.ThrowsExactly<IOException>(() => connection.OpenBus(0x3C)).Message);
    }

    // On SPI the heap is full when the device is created, and on a parallel bus when /WR is opened.
    private static FullConnection Connect(BusKind bus, Heap heap)
    {
        Pinout pinout = new SimulatedBoard(ModuleChoice.Read("HJ12864-COG-7"), bus, RomImage.Load(null)).Fixture.Pinout;
        var pins = new SimulatedGpioDriver();
        pins[pinout[Signal.Wr]].OnLevel = _ => heap.Allocate();
        return new FullConnection(pinout, heap, pins);
    }

    private sealed class Heap : BoardSupport
    {
        public int CollectionsNeeded { get; set; }

        public override void CollectGarbage() => CollectionsNeeded--;

        public void Allocate()
        {
            if (CollectionsNeeded > 0)
            {
                throw new InsufficientMemoryException();
            }
        }
    }

    private sealed class FullConnection(Pinout pinout, Heap heap, SimulatedGpioDriver pins)
        : Connection(pinout, heap, new GpioController(pins))
    {
        private readonly SimulatedModule _module = new(ModuleSpec.Named("HJ12864-COG-7"), new VirtualClock());

        protected override SpiDevice CreateSpi(SpiConnectionSettings settings)
        {
            ((Heap)Board).Allocate();
            return new SimulatedSpiDevice(settings, () => _module, new SharedDma(), null);
        }
    }
}
