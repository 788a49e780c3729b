using System.CommandLine;

namespace CogFirmware.Bench.Flash;

public sealed class FlashCommand(Terminal terminal)
{
    private readonly Option<string> _board = new("--board")
    {
        Description = "The board. stm32 is the STM32F769I Discovery.",
        HelpName = string.Join('|', FlashBoard.All.Keys),
        Required = true,
    };

    private readonly Option<string[]> _pins = new("--pin")
    {
        Description = "Moves a signal to another pin, as in res=4, cs=D6 or backlight=none. Give it once for each signal.",
        HelpName = "NAME=N",
    };

    private readonly Option<string> _app =
        Text("--app", "DIR", "Builds this application in place of the station. It has its own default --panel and --bus.");
    private readonly Option<string> _image =
        Text("--image", "FILE.bin", "Puts this image, which --out has made, on the board. Nothing is built.");
    private readonly Option<string> _panel = SharedOptions.Panel();
    private readonly Option<string> _bus = SharedOptions.Bus();
    private readonly Option<string> _address = Text("--address", "0x3C", "The module's I2C address, 0x3C to 0x3F.");
    private readonly Option<int?> _spiHz =
        new("--spi-hz") { Description = "The SPI clock to ask for. Lower it for long wires.", HelpName = "HZ" };
    private readonly Option<string> _source =
        Text("--source", "FEED", "A NuGet feed or a folder of packages, in place of your own feeds.");
    private readonly Option<string> _output = Text("--out", "FILE.bin", "Writes the image to a file.");
    private readonly Option<string> _port =
        Text("--port", "PORT", "Puts the image on the board at this port: its own USB port, not the console's.");
    private readonly Option<bool> _yes =
        new("--yes", "-y") { Description = "Agrees to erase the board and install nanoFramework, if that is needed." };
    private readonly Option<bool> _erase =
        new("--erase") { Description = "Erases the board and installs nanoFramework, whatever the board holds." };
    private readonly Option<string> _firmware =
        Text("--firmware-version", "VERSION", "The nanoFramework version that the board must have.");
    private readonly Option<string> _baud =
        Text("--baud", "RATE", "The rate at which an ESP32's firmware is installed. Lower it for a slow USB bridge.")
            .AcceptOnlyFromAmong("115200", "230400", "460800", "921600", "1500000");
    private readonly Option<string> _nanoff = Text("--nanoff", "FILE", "The nanoff program, if it is not on the PATH.");

    public static CogCommand Create(Terminal terminal) => new FlashCommand(terminal).Describe();

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    private CogCommand Describe()
    {
        const string Example = "cog flash --board esp32 --panel HJ12864-COG-7 --port /dev/ttyUSB0";
        var command = new CogCommand("flash", "Builds the firmware for a board and a module, and puts it on the board.", Example)
        {
            _board, _app, _image, _panel, _bus, _pins, _address, _spiHz, _source, _output,
            _port, _yes, _erase, _firmware, _baud, _nanoff,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult given)
    {
        string? image = given.GetValue(_image);
        if (!(image == null ? Build(given) : new ImageRequest(given, terminal).DeployReady(image)))
        {
            return ExitCode.Fault;
        }

        if (given.GetValue(_port) is { } port)
        {
            string next = image == null && given.GetValue(_app) == null ? " The key shows the next screen." : "";
            terminal.Out.WriteLine($"The image is on the board at {port}, and its program has started.{next}");
        }

        return ExitCode.Fine;
    }

    private bool Build(ParseResult given)
    {
        ApplicationFolder? application = given.GetValue(_app) is { } folder ? new ApplicationFolder(folder) : null;
        if (application != null && KitFolder.IsOutdated(application.Root))
        {
            terminal.Warn("The application's Kit folder is from another build of cog, so the desktop may differ from the board. "
                + "To renew it, delete it and run 'cog new DIR --kit'.");
        }

        return new ImageRequest(given, terminal) { Application = application }
            .BuildAndDeploy(application == null ? FirmwareFiles.Station : new ApplicationFiles(application).Assemblies);
    }
}
