using System.Text;
using CogFirmware.Bench;

Console.OutputEncoding = new UTF8Encoding(false);
bool interactive = !Console.IsInputRedirected && !Console.IsOutputRedirected;
return Cli.Run(args, new Terminal(Console.In, Console.Out, Console.Error, interactive));
