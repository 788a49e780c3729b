using System.Text;
using CogFirmware.Bench;

Console.OutputEncoding = new UTF8Encoding(false);
bool interactive = !Console.IsInputRedirected && !Console.IsOutputRedirected;

// Faults in cog are caught here and not in Cli.Run, so that a test cannot take one for a refusal.
AppDomain.CurrentDomain.UnhandledException += (_, onAThread) => Environment.Exit(Report((Exception)onAThread.ExceptionObject));
try
{
    return Cli.Run(args, new Terminal(Console.In, Console.Out, Console.Error, interactive));
}
catch (Exception problem)
{
    return Report(problem);
}

static int Report(Exception problem)
{
    Console.Error.WriteLine("cog: " + Failure.Describe(problem));
    return ExitCode.OwnFault;
}
