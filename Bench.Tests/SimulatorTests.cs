using System.Device.Spi;
using CogFirmware.Display;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class SimulatorTests
{
    [TestMethod]
    [DataRow("c378-upright", "COG12864C378")]
    [DataRow("zx-upright", "ZX12864G-99")]
    public void U8g2sTrafficGivesItsPictureAndOursSendsTheSameBytesToTheSamePlaces(string name, string panel)
    {
        ModuleChoice choice = ModuleChoice.Read(panel);
        var peer = new Replay(choice.Spec);
        new TracePlayer(peer).Play(File.ReadAllText(Cog.Data(name + ".txt")));
        Assert.IsEmpty(peer.Findings);
        CollectionAssert.AreEqual(File.ReadAllBytes(Cog.Data(name + ".pbm")), Pbm.Write(Picture.Of(peer.Module)));

        var board = new SimulatedBoard(choice, BusKind.Spi, RomImage.Load(null));
        CogDisplay display = board.Station.MountedPanel.PowerUp();
        byte[] pages = Pbm.ReadText(File.ReadAllText(Cog.Data(name + ".pbm"))).ToPages();
        display.Canvas.DrawBitmap(new MonoBitmap(128, 64, pages), 0, 0);
        display.Flush();
        DisplayRam theirs = peer.Module.Controller.Ram;
        bool Agrees(int i) => board.Module.Controller.Ram.Bytes[i] == (theirs.Written[i] ? theirs.Bytes[i] : 0);
        Assert.IsTrue(Enumerable.Range(0, theirs.Bytes.Length).All(Agrees));
        Assert.AreEqual(peer.Module.Controller.Registers.StartLine, board.Module.Controller.Registers.StartLine);
    }

    [TestMethod]
    public void AnotherModulesTrafficGivesAWrongPicture()
    {
        var replay = new Replay(ModuleSpec.Named("ZX12864G-99"));
        new TracePlayer(replay).Play(File.ReadAllText(Cog.Data("c378-upright.txt")));
        string[] drawn = Cog.Rows(Cog.Data("c378-upright.pbm"));
        Picture seen = Picture.Of(replay.Module);
        bool IsShifted(int x, int y) => seen[x, y] == (drawn[(y + 32) % 64][x + 1] == '1');
        Assert.IsTrue(Enumerable.Range(0, 127 * 64).All(i => IsShifted(i % 127, i / 127)));
    }

    [TestMethod]
    public void UnequalBuffersAndPlainWritesBreakARule()
    {
        var module = new SimulatedModule(ModuleSpec.Named("HJ12864-COG-7"), new VirtualClock());
        using var device = new SimulatedSpiDevice(new SpiConnectionSettings(1, 1), () => module, new SharedDma(), null);
        device.TransferFullDuplex([3, 0, 0, 0], new byte[4]);
        Assert.AreEqual(0, module.Rules.Count);
        device.TransferFullDuplex([3, 0, 0, 0], new byte[20]);
        device.Write([3, 0, 0, 0]);
        Assert.StartsWith("unequal-buffers: 4 bytes out and 20 in", module.Rules[0]);
        Assert.StartsWith("unequal-buffers: 4 bytes out and 0 in", module.Rules[1]);
    }

    [TestMethod]
    public void TheShadeOfThePngFollowsV0()
    {
        var board = new SimulatedBoard(ModuleChoice.Read("HJ12864-COG-7"), BusKind.Spi, RomImage.Load(null));
        board.Run(10);
        long[] brightness = [.. new[] { 10, 40, 63 }.Select(volume =>
        {
            board.Station.MountedPanel.PowerUp().SetContrast(3, volume);
            return StbImageSharp.ImageResult.FromMemory(LcdPainter.Paint(board.Module).ToPng()).Data.Sum(level => (long)level);
        })];
        Assert.IsGreaterThan(brightness[1], brightness[0]);
        Assert.IsGreaterThan(brightness[2], brightness[1]);
    }
}
