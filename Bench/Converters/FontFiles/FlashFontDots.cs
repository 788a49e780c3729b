using System.Resources;
using System.Text;

namespace CogFirmware.Bench.Converters;

/// <summary>The dots of a font that stays in flash, as a .resources file. <see cref="FlashFontSource"/> reads them.</summary>
/// <remarks>
/// Resources are the only data of an assembly that may pass 64 KB. The nanoCLR can read only the whole of one: the overload
/// that reads a slice always throws. So each glyph is a resource, whose 16-bit id is the character's code.
/// Asking for an id that is not there throws too, which is slow. So for each block of 256 codes, one more resource has a bit
/// for each code that has a glyph. These lists have the ids of surrogates, which are never characters.
/// </remarks>
internal sealed class FlashFontDots
{
    public const int IdOfFirstList = 0xD800;

    private const int Blocks = 256;
    private const int BytesOfList = 32;

    // What the table of a .pe file takes for each resource.
    private const int BytesOfEntry = 8;

    private readonly SortedDictionary<int, byte[]> _resources = [];

    /// <param name="cells">Characters up to U+FFFF.</param>
    public FlashFontDots(FontCells cells)
    {
        for (int block = 0; block < Blocks; block++)
        {
            _resources[IdOfFirstList + block] = new byte[BytesOfList];
        }

        foreach ((Rune character, BdfGlyph glyph) in cells.Members)
        {
            int code = character.Value;
            _resources[IdOfFirstList + (code >> 8)][(code & 0xFF) >> 3] |= (byte)(1 << (code & 7));
            _resources[code] =
                glyph.CellWidth == 0 ? [] : glyph.InCell(glyph.CellWidth, cells.Height, cells.Ascent, glyph.Overhang).ToPages();
        }
    }

    public int BytesInFlash => _resources.Values.Sum(bytes => BytesOfEntry + bytes.Length);

    /// <summary>A name that starts with the id in hex, and from which nanoFramework's metadata processor makes that id.</summary>
    /// <remarks>
    /// The processor hashes the even and the odd characters of a name apart, adds the two hashes, and takes the exclusive or
    /// of the sum's halves. The last character can set the low half to any value, unless that changes the carry to the high half.
    /// </remarks>
    public static string NameOf(int id)
    {
        const uint Seed = 0x1505_1505;
        const uint FactorOfOdd = 1_566_083_941;
        for (int attempt = 0; ; attempt++)
        {
            string start = $"{id:X4}{attempt:X4}";
            uint[] hashes = [Seed, Seed];
            for (int i = 0; i < start.Length; i++)
            {
                hashes[i % 2] = (hashes[i % 2] * 33) ^ start[i];
            }

            uint even = hashes[0] * 33;
            uint odd = hashes[1] * FactorOfOdd;
            uint highHalf = (even + odd) >> 16;
            uint wantedSum = (highHalf << 16) | (highHalf ^ (uint)id);
            uint last = (wantedSum - odd) ^ even;
            if (last <= char.MaxValue && !char.IsSurrogate((char)last))
            {
                return start + (char)last;
            }
        }
    }

    public void Write(Stream file)
    {
        using var writer = new ResourceWriter(file);
        foreach ((int id, byte[] bytes) in _resources)
        {
            writer.AddResource(NameOf(id), bytes);
        }
    }
}
