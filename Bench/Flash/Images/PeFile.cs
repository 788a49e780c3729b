namespace CogFirmware.Bench.Flash;

/// <summary>A .pe file, which is an assembly in the nanoCLR's own format. nf-interpreter's nanoCLR_Types.h defines it.</summary>
internal static class PeFile
{
    // Offsets in the header, CLR_RECORD_ASSEMBLY. It says where each table starts, and so where the one before it ends.
    private const int HeaderCrc = 0x08;
    private const int BodyCrc = 0x0C;
    private const int MethodsStart = 0x40;
    private const int MethodsEnd = 0x44;
    private const int BodyEnd = 0x64;
    private const int HeaderBytes = 0x7C;

    // One row of the table of methods, CLR_RECORD_METHODDEF.
    private const int MethodBytes = 16;
    private const int MethodFlags = 4;
    private const uint HasAttributes = 0x8000_0000;

    /// <summary>Reads the file, and marks every method so that the runtime does not inline it.</summary>
    /// <remarks>
    /// A garbage collection during an inlined call can crash the runtime (docs/upstream.md). The runtime inlines no method whose
    /// flags say that it has attributes, and uses that flag for nothing else. Even a method that allocates nothing is marked,
    /// because another thread can start a collection while it runs.
    /// </remarks>
    /// <exception cref="InputException">The file is damaged, or in another format.</exception>
    public static byte[] ReadWithoutInlining(string path)
    {
        byte[] pe = File.ReadAllBytes(path);

        // New checksums would hide any damage from the board.
        if (SoundLength(pe) is null)
        {
            throw new InputException($"{Path.GetFileName(path)} is damaged, or is not for nanoFramework 1.x. "
                + "Name a feed with a sound copy of its package, with --source.");
        }

        for (int method = (int)pe.Word(MethodsStart); method < pe.Word(MethodsEnd); method += MethodBytes)
        {
            pe.SetWord(method + MethodFlags, pe.Word(method + MethodFlags) | HasAttributes);
        }

        pe.SetWord(BodyCrc, CrcOfBody(pe));
        pe.SetWord(HeaderCrc, CrcOfHeader(pe));
        return pe;
    }

    /// <summary>The length of the .pe file that these bytes start with, or null if its checksums do not fit.</summary>
    public static int? SoundLength(byte[] bytes)
    {
        bool isSound = bytes.Length >= HeaderBytes
            && bytes.AsSpan().StartsWith("NFMRK1"u8)
            && bytes.Word(HeaderCrc) == CrcOfHeader(bytes)
            && bytes.Word(BodyEnd) >= HeaderBytes
            && bytes.Word(BodyEnd) <= bytes.Length
            && bytes.Word(BodyCrc) == CrcOfBody(bytes);
        return isSound ? (int)bytes.Word(BodyEnd) : null;
    }

    private static uint CrcOfBody(byte[] pe) => NanoBytes.Crc(pe.AsSpan(HeaderBytes..(int)pe.Word(BodyEnd)));

    private static uint CrcOfHeader(byte[] pe)
    {
        byte[] header = pe[..HeaderBytes];
        header.SetWord(HeaderCrc, 0);
        return NanoBytes.Crc(header);
    }
}
