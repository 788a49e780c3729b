using System.Buffers.Binary;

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

    private const uint CrcPolynomial = 0x04C1_1DB7;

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
        if (!IsSound(pe))
        {
            throw new InputException($"{Path.GetFileName(path)} is damaged, or is not for nanoFramework 1.x. "
                + "Name a feed with a sound copy of its package, with --source.");
        }

        for (int method = (int)Read(pe, MethodsStart); method < Read(pe, MethodsEnd); method += MethodBytes)
        {
            Write(pe, method + MethodFlags, Read(pe, method + MethodFlags) | HasAttributes);
        }

        Write(pe, BodyCrc, CrcOfBody(pe));
        Write(pe, HeaderCrc, CrcOfHeader(pe));
        return pe;
    }

    private static bool IsSound(byte[] pe) =>
        pe.Length >= HeaderBytes
        && pe.AsSpan().StartsWith("NFMRK1"u8)
        && Read(pe, HeaderCrc) == CrcOfHeader(pe)
        && Read(pe, BodyEnd) <= pe.Length
        && Read(pe, BodyCrc) == CrcOfBody(pe);

    private static uint CrcOfBody(byte[] pe) => Crc(pe[HeaderBytes..(int)Read(pe, BodyEnd)]);

    private static uint CrcOfHeader(byte[] pe)
    {
        byte[] header = pe[..HeaderBytes];
        Write(header, HeaderCrc, 0);
        return Crc(header);
    }

    // This is not the CRC-32 of zip files: it takes the highest bit first, starts from 0, and is not inverted.
    private static uint Crc(byte[] bytes)
    {
        uint crc = 0;
        foreach (byte next in bytes)
        {
            crc ^= (uint)next << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = crc >> 31 == 0 ? crc << 1 : (crc << 1) ^ CrcPolynomial;
            }
        }

        return crc;
    }

    private static uint Read(byte[] pe, int offset) => BinaryPrimitives.ReadUInt32LittleEndian(pe.AsSpan(offset));

    private static void Write(byte[] pe, int offset, uint value) =>
        BinaryPrimitives.WriteUInt32LittleEndian(pe.AsSpan(offset), value);
}
