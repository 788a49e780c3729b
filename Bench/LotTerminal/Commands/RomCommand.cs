using System.CommandLine;
using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.LotTerminal;

public static class RomCommand
{
    private const string Example = "cog rom dump --port /dev/ttyUSB0 --out rom.bin";

    public static CogCommand Create(Terminal terminal)
    {
        Option<string> rom = SharedOptions.Rom();
        Option<string> output = SharedOptions.Out("The raw image to write.");
        var dump = new CogCommand("dump", "Reads the whole font ROM, for use as --rom.", Example) { output };
        var target = new BoardOptions(dump, rom);
        dump.SetAction(given =>
        {
            string path = given.GetRequiredValue(output);
            OutputFile.RefuseToReplace(path, given.GetValue(rom) ?? "");
            CheckOutput(path);
            string? port = target.Port(given);
            using BoardLine line = port is null ? Simulated(given.GetValue(rom)) : ConsolePort.Open(port);
            Dump(new BoardClient(line), path, terminal);
        });
        return new CogCommand("rom", "Works with the font ROM.", Example) { dump };
    }

    private static void CheckOutput(string path)
    {
        if (File.Exists(path) && Path.GetExtension(path).ToLowerInvariant() is not (".bin" or ".rom"))
        {
            throw new InputException($"{path} exists and is not a .bin or a .rom, so it is not replaced with a ROM image.");
        }

        OutputFile.CheckWritable(path);
    }

    private static SimulatedLine Simulated(string? romPath) =>
        new(new SimulatedBoard(ModuleChoice.Read(Panel.Hj12864Cog7.Name), BusKind.Spi, RomImage.Load(romPath)));

    private static void Dump(BoardClient board, string path, Terminal terminal)
    {
        Reply identity = board.Ask(BoardCommand.IdentifyRom).OrThrow();
        string? glyphs = identity[Field.Rom];
        string? checksum = identity[Field.RomSum];
        if (glyphs == RomCheck.Absent.Name())
        {
            throw new InputException(
                "No font ROM answers: it reads as all 00, all FF, or noise. Check its CS#, SO, SI and SCLK wires.");
        }

        byte[] image = Read(board, new ProgressBar(terminal, "KiB"));
        if (board.Ask(BoardCommand.IdentifyRom).OrThrow()[Field.RomSum] != checksum)
        {
            throw new InputException("The ROM's checksum changed while it was read, so nothing was written. Is the panel loose?");
        }

        OutputFile.Write(path, image);
        terminal.Out.WriteLine($"Wrote {image.Length} bytes to {path}. Its glyphs are {glyphs}, with checksum {checksum}.");
    }

    private static byte[] Read(BoardClient board, ProgressBar progress)
    {
        var image = new List<byte>();
        while (image.Count < FontRom.Size)
        {
            Reply reply = board.Ask(BoardCommand.ReadRom(image.Count, Protocol.MostRomBytes)).OrThrow();
            image.AddRange(Convert.FromHexString(reply[Field.Data]!.Replace("-", "")));
            progress.Show(image.Count / 1024, FontRom.Size / 1024);
        }

        progress.Clear();
        return [.. image];
    }
}
