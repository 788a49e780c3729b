using System.CommandLine;

namespace CogFirmware.Tools;

internal static class Entry
{
    private static int Main(string[] args)
    {
        var generate = new Command("generate")
        {
            Description = "Remakes the stand-in ROM and the *.g.cs files from Resources/, and the test projects' lists.",
        };
        generate.SetAction(_ =>
        {
            foreach ((string path, byte[] contents) in GeneratedFiles.All().Concat(TestSourceLists.All()))
            {
                File.WriteAllBytes(Checkout.PathOf(path), contents);
                Console.WriteLine(path);
            }
        });

        Option<string> clr = new("--nanoclr")
        {
            Description = "The nanoclr tool, or a POSIX build's nanoFramework.nanoCLR.test.",
            HelpName = "PATH",
            Required = true,
        };
        Option<string> folder = new("--from")
        {
            Description = "The output folder of Firmware.Tests.nfproj.",
            HelpName = "DIR",
            DefaultValueFactory = _ => Checkout.PathOf("Firmware.Tests/bin/Release"),
        };
        Option<int> minutes = new("--minutes") { Description = "How long the run may take.", DefaultValueFactory = _ => 20 };
        var test = new Command("test", "Runs the built Firmware.Tests on a nanoCLR.") { clr, folder, minutes };
        TimeSpan TimeLimit(ParseResult given) => TimeSpan.FromMinutes(Math.Clamp(given.GetValue(minutes), 1, 6000));
        test.SetAction(given => NanoTestRun.Run(given.GetRequiredValue(clr), given.GetRequiredValue(folder), TimeLimit(given)));

        var root = new RootCommand("Tools for those who work on CogFirmware.") { generate, test };
        return root.Parse(args).Invoke();
    }
}
