using System.CommandLine;
using System.CommandLine.Parsing;
using CogFirmware.Boards;
using CogFirmware.Display;
using CogFirmware.Shared;

namespace CogFirmware.Bench.Flash;

/// <summary>Builds and deploys a program as the options of "cog flash" ask.</summary>
internal sealed class ImageRequest(ParseResult given, Terminal terminal)
{
    // The STM32's divider cannot go much lower, and no module is faster.
    private const int SlowestSpiHz = 250_000;
    private const int FastestSpiHz = 20_000_000;

    private static readonly string[] BuildOptions =
        ["--app", "--panel", "--bus", "--pin", "--address", "--spi-hz", "--source", "--out"];

    /// <summary>The user's application, if that is the program. Its settings stand in for options that are not given.</summary>
    public ApplicationFolder? Application { get; init; }

    private string PanelOption => Option("--panel", Application?.PanelOption);

    /// <summary>Everything that can be refused is refused before the build starts.</summary>
    /// <param name="program">Gives the assemblies to build, from the board's family and the text of its Choice.cs.</param>
    /// <returns>False if the image was put on a board, and was not seen to start.</returns>
    public bool BuildAndDeploy(Func<string, string, NanoAssembly[]> program)
    {
        FlashBoard board = ReadBoard();
        var module = ModuleChoice.Read(PanelOption, terminal);
        Setup setup = ReadSetup(board, module);
        var feed = new PackageFeed(given.GetValue<string>("--source"));
        string? output = given.GetValue<string>("--out");
        string? port = given.GetValue<string>("--port");
        if (output == null && port == null)
        {
            throw new InputException("Give --port PORT to put the image on a board, or --out FILE.bin to keep it.");
        }

        if (output != null)
        {
            OutputFile.Format(output, ".bin");
            OutputFile.RefuseToReplace(output, PanelOption);
            OutputFile.CheckWritable(output);
        }

        NanoAssembly[] assemblies = program(board.Project, ChoiceSource.Write(board, module.Name, setup));
        Deployment? deployment = port == null ? null : Prepare(board, port);
        PinTable.Print(module.Name, setup, terminal);
        NanoImage image = new ImageBuilder(feed, terminal.Error).Build(assemblies);
        DeploymentArea.RequireRoom(board, image);
        if (output != null)
        {
            OutputFile.Write(output, image.Bytes);
            terminal.Out.WriteLine($"Wrote {image.Bytes.Length} bytes to {output}.");
        }

        return deployment?.Run(image) ?? true;
    }

    /// <summary>Deploys an image that was built earlier.</summary>
    /// <returns>Whether it was seen to start.</returns>
    public bool DeployReady(string path)
    {
        if (BuildOptions.FirstOrDefault(name => given.GetResult(name) is OptionResult { Implicit: false }) is { } misplaced)
        {
            throw new InputException($"{misplaced} is for building an image, and --image gives one that is already built.");
        }

        FlashBoard board = ReadBoard();
        var image = NanoImage.Read(path, board);
        string port =
            given.GetValue<string>("--port") ?? throw new InputException("Give --port PORT, to put the image on a board.");
        return Prepare(board, port).Run(image);
    }

    private FlashBoard ReadBoard() => SharedOptions.Choose("--board", given.GetRequiredValue<string>("--board"), FlashBoard.All);

    private string Option(string name, string? ofApplication) =>
        (given.GetResult(name) is OptionResult { Implicit: false } ? null : ofApplication)
        ?? given.GetRequiredValue<string>(name);

    private Setup ReadSetup(FlashBoard board, ModuleChoice module)
    {
        BusKind bus = SharedOptions.ReadBus(Option("--bus", Application?.Settings.Bus), module.Panel);
        var setup = new Setup(board.Profile, module.Panel, bus);
        setup.SpiClockHz = given.GetValue<int?>("--spi-hz") ?? setup.SpiClockHz;
        if (setup.SpiClockHz is < SlowestSpiHz or > FastestSpiHz)
        {
            throw new InputException($"--spi-hz must be {SlowestSpiHz} to {FastestSpiHz}, not {setup.SpiClockHz}.");
        }

        string? address = given.GetValue<string>("--address");
        if (address != null && setup.Bus != BusKind.I2c)
        {
            throw new InputException("--address is for I2C. Add --bus i2c, or leave it out.");
        }

        try
        {
            module.Panel.ValidateBus(setup.Bus, setup.SpiClockHz);
            if (address != null)
            {
                setup.I2cAddress = NumberText.Read("--address", address.ToLowerInvariant());
                I2cDisplayBus.ValidateAddress(setup.I2cAddress);
            }
            else if (module.Address != 0)
            {
                setup.I2cAddress = module.Address;
            }
        }
        catch (ArgumentException problem)
        {
            throw new InputException(UserText.Printable(Failure.Why(problem)));
        }

        PinOptions.Apply(given.GetValue<string[]>("--pin") ?? [], setup, hasConsole: Application == null);
        return setup;
    }

    private Deployment Prepare(FlashBoard board, string port)
    {
        string? version = given.GetValue<string>("--firmware-version");
        if (version != null && !Version.TryParse(version, out _))
        {
            string quoted = InputException.Quote(version);
            throw new InputException($"--firmware-version takes numbers with dots between, as in 1.17.0.257; not {quoted}.");
        }

        int? baud = int.TryParse(given.GetValue<string>("--baud"), out int rate) ? rate : null;
        if (baud != null && !board.IsEsp32)
        {
            throw new InputException("--baud is for an ESP32. An STM32 gets its firmware through the ST-LINK.");
        }

        string? program = given.GetValue<string>("--nanoff");
        if (program != null && !File.Exists(program))
        {
            throw new InputException($"nanoff is not at '{UserText.Printable(program)}'. Install it with:\n  {Nanoff.Install}");
        }

        if (!SerialBytePort.Exists(port))
        {
            throw new InputException($"There is no port '{UserText.Printable(port)}'. "
                + $"Plug the board in with a cable that carries data, and give its port. {SerialBytePort.PortList()}");
        }

        new BoardPort(port).RequireFree();
        return new Deployment(new NanoffFinder(program, terminal) { Baud = baud }, board, port, terminal)
        {
            MayReplaceFirmware = given.GetValue<bool>("--yes"),
            MustReplaceFirmware = given.GetValue<bool>("--erase"),
            FirmwareVersion = version,
        };
    }
}
