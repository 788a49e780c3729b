namespace CogFirmware.Bench.Flash;

/// <summary>A deployment image, and what it needs of the firmware.</summary>
internal sealed record NanoImage(byte[] Bytes, IReadOnlyList<NativeAssembly> Needs)
{
    private const int Alignment = 4;

    // More than any board's deployment area.
    private const int LargestFile = 16 << 20;

    // The instructions of IL.
    private const byte Nop = 0x00;
    private const byte Call = 0x28;

    /// <summary>An image is its .pe files, one after another, each padded with zeros to a whole word.</summary>
    public static byte[] Join(IEnumerable<string> peFiles) =>
        [.. peFiles.Select(PeFile.ReadWithoutInlining).SelectMany(pe => pe.Concat(new byte[Padded(pe.Length) - pe.Length]))];

    /// <summary>Reads a ready image. It refuses one that cannot start, or that was built for another board.</summary>
    public static NanoImage Read(string path, FlashBoard board)
    {
        byte[] bytes = InputFile.ReadBytes(path, "an image", LargestFile);
        string name = UserText.Printable(path);
        PeAssembly[] assemblies = Link(bytes, name);
        if (BoardOf(assemblies) is { } builtFor && builtFor != board)
        {
            throw new InputException($"{name} was built for the {builtFor.Profile.Name}, and not for the {board.Profile.Name}. "
                + "Its pins would be wrong. Correct --board, or build the image again.");
        }

        // An image keeps the checksum of each native half, but not its version.
        IEnumerable<NativeAssembly> needs = assemblies
            .Where(assembly => assembly.NativeChecksum != 0)
            .Select(assembly => new NativeAssembly(assembly.Name, Version: null, assembly.NativeChecksum));
        return new NanoImage([.. bytes, .. new byte[Padded(bytes.Length) - bytes.Length]], [.. needs]);
    }

    /// <summary>Takes an image apart, and refuses it if the runtime could not link its assemblies.</summary>
    /// <param name="bytes">The image.</param>
    /// <param name="name">What a message calls it.</param>
    public static PeAssembly[] Link(byte[] bytes, string name)
    {
        PeAssembly[] assemblies = [.. Split(bytes, name)];
        try
        {
            string[] problems = [.. new ImageLinks(assemblies).Problems().Select(problem => "  " + UserText.Printable(problem))];
            CodeProblems.ThrowIfAny(problems, $"{name} cannot start");
            return assemblies;
        }
        catch (Exception problem) when (problem is ArgumentException or IndexOutOfRangeException)
        {
            throw new InputException($"{name} is damaged: one of its tables points outside its assembly. Build it again.");
        }
    }

    private static IEnumerable<PeAssembly> Split(byte[] bytes, string name)
    {
        int at = 0;
        do
        {
            int length = PeFile.SoundLength(bytes[at..]) ?? throw new InputException(bytes.AsSpan().StartsWith("NFMRK1"u8)
                ? $"{name} is damaged or cut short, in the assembly that starts at byte {at}. Copy it or build it again."
                : $"{name} is not an image for nanoFramework 1.x. 'cog flash --out FILE.bin' makes one.");
            yield return new PeAssembly(bytes[at..(at + length)]);
            at += Padded(length);
        }
        while (at < bytes.Length);
    }

    /// <summary>Choice.Setup starts by asking KnownBoards for its board. An image of another origin gives null.</summary>
    private static FlashBoard? BoardOf(PeAssembly[] assemblies)
    {
        IEnumerable<string?> firstCalls =
            from assembly in assemblies
            from type in assembly.Types
            where type.Name.StartsWith("CogFirmware.Boards.", StringComparison.Ordinal)
                && type.Name.EndsWith(".Choice", StringComparison.Ordinal)
            from method in type.Methods
            where method.Name == "get_Setup"
            select assembly.CodeAt(method.Code).TrimStart(Nop) is [Call, byte low, byte high, ..]
                ? assembly.Methods.ElementAtOrDefault(low | (high << 8))?.Name
                : null;
        return FlashBoard.All.Values.FirstOrDefault(board => firstCalls.Contains("get_" + board.Entry));
    }

    private static int Padded(int length) => (length + Alignment - 1) / Alignment * Alignment;
}
