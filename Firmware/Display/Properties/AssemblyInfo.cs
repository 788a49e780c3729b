using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("CogFirmware.Display")]
[assembly: AssemblyVersion("1.0.0.0")]

// The nanoCLR virtual device has no SPI, I2C or GPIO, so tests and benchmarks attach below them.
[assembly: InternalsVisibleTo("NFUnitTest")]
[assembly: InternalsVisibleTo("CogFirmware.Benchmarks")]
