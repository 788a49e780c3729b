using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyVersion(CogFirmware.Display.Product.Version)]
[assembly: InternalsVisibleTo("CogFirmware.Bench.Lots")]
[assembly: InternalsVisibleTo("CogFirmware.Bench.Runs")]
[assembly: InternalsVisibleTo("CogFirmware.Bench.Reports")]
[assembly: InternalsVisibleTo("CogFirmware.Bench.LotTerminal")]
[assembly: InternalsVisibleTo("CogFirmware.Bench.Page")]
[assembly: InternalsVisibleTo("Bench.Tests")]
[assembly: InternalsVisibleTo("NFUnitTest")]
[assembly: InternalsVisibleTo("CogFirmware.Esp32")]
[assembly: InternalsVisibleTo("CogFirmware.Stm32")]
