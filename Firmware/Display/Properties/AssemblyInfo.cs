using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("CogFirmware.Display")]
[assembly: AssemblyVersion(CogFirmware.Display.Product.Version)]

// The station's checks read the bus before any command is sent.
[assembly: InternalsVisibleTo("CogFirmware.Station")]

// "cog flash --app" builds the code that opens a board's buses under this name.
[assembly: InternalsVisibleTo("CogFirmware.Host")]

// The nanoCLR virtual device has no SPI, I2C or GPIO, so tests and benchmarks attach below them.
[assembly: InternalsVisibleTo("NFUnitTest")]
[assembly: InternalsVisibleTo("CogFirmware.Simulator.Shared")]
[assembly: InternalsVisibleTo("CogFirmware.Benchmarks")]
