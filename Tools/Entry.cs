using System.CommandLine;

namespace CogFirmware.Tools;

internal static class Entry
{
    private static int Main(string[] args)
    {
        var generate = new Command("generate", "Remakes the stand-in ROM and the *.g.cs files from Resources/.");
        generate.SetAction(_ =>
        {
            foreach ((string path, byte[] contents) in GeneratedFiles.All())
            {
                File.WriteAllBytes(Checkout.PathOf(path), contents);
                Console.WriteLine(path);
            }
        });

        return new RootCommand("Tools for those who work on CogFirmware.") { generate }.Parse(args).Invoke();
    }
}
