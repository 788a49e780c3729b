namespace CogFirmware.Bench.Tests;

internal sealed record Outcome(int Exit, string Out, string Error)
{
    public Outcome Succeeded()
    {
        Assert.AreEqual(0, Exit, Error + Out);
        return this;
    }

    public void Refused(params string[] words)
    {
        Assert.AreEqual(2, Exit, Error + Out);
        foreach (string word in words)
        {
            Assert.Contains(word, Error);
        }
    }
}

/// <summary>Runs cog in this process, with a scratch folder whose name has a space and hanzi in it.</summary>
internal sealed class Cog : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("cog 测试 ");

    public string this[string name] => Path.Combine(_folder.FullName, name);

    public static string Data(string name) => Checkout.PathOf("Bench.Tests/Data/" + name);

    public static Outcome Run(params string[] args) => Typing("", args);

    public static Outcome Typing(string input, params string[] args) => Reading(new StringReader(input), args);

    public static Outcome Reading(TextReader input, params string[] args)
    {
        var output = new StringWriter { NewLine = "\n" };
        var error = new StringWriter { NewLine = "\n" };
        return new Outcome(Cli.Run(args, new Terminal(input, output, error)), output.ToString(), error.ToString());
    }

    /// <summary>The rows of a plain PBM with one row to a line.</summary>
    public static string[] Rows(string path) => File.ReadAllLines(path)[2..];

    public string Save(string name, byte[] contents)
    {
        File.WriteAllBytes(this[name], contents);
        return this[name];
    }

    public string Save(string name, string contents) => Save(name, System.Text.Encoding.UTF8.GetBytes(contents));

    public void Dispose() => _folder.Delete(recursive: true);
}
