namespace CogFirmware.Bench.Flash;

/// <summary>The tables of one assembly in an image. nf-interpreter's nanoCLR_Types.h defines them.</summary>
internal sealed class PeAssembly(byte[] pe)
{
    /// <summary>An index that points at nothing.</summary>
    public const int None = 0xFFFF;

    // Offsets in the header.
    private const int NativeChecksumAt = 0x14;
    private const int VersionAt = 0x1C;
    private const int NameAt = 0x24;
    private const int TableStartsAt = 0x28;

    // The runtime has 860 common names built in. An assembly always gives such a name as its number, and never as text.
    private const int FirstBuiltInName = 0xFFFF - 860;
    private const int MscorlibName = 0xFCD2;

    private const uint EntryPoint = 0x0800_0000;

    private enum Table
    {
        AssemblyReferences = 0,
        TypeReferences = 1,
        FieldReferences = 2,
        MethodReferences = 3,
        Types = 4,
        Fields = 5,
        Methods = 6,
        Strings = 11,
        Signatures = 12,
        Code = 13,
    }

    public string Name => Text(pe.HalfWord(NameAt));

    public Version Version => pe.VersionAt(VersionAt);

    /// <summary>The checksum of the native half that it needs in the firmware, or 0 if it needs none.</summary>
    public uint NativeChecksum => pe.Word(NativeChecksumAt);

    public bool HasMain => Rows(Table.Methods, 16).Any(row => (row.Word(4) & EntryPoint) != 0);

    public (string Name, Version Version)[] AssemblyReferences =>
        field ??= [.. Rows(Table.AssemblyReferences, 12).Select(row => (Text(row.HalfWord(0)), row.VersionAt(4)))];

    public TypeReference[] TypeReferences => field ??=
        [.. Rows(Table.TypeReferences, 8).Select(row => new TypeReference(FullName(row), Scope: row.HalfWord(4)))];

    public MemberReference[] FieldReferences => MemberReferences(Table.FieldReferences);

    public MemberReference[] MethodReferences => MemberReferences(Table.MethodReferences);

    public TypeDefinition[] Types => field ??= [.. Rows(Table.Types, 24).Select(ReadType)];

    public Member[] Fields => field ??=
        [.. Rows(Table.Fields, 8).Select(row => new Member(Text(row.HalfWord(0)), Signature: row.HalfWord(2), Code: None))];

    public Member[] Methods => field ??=
        [.. Rows(Table.Methods, 16).Select(row => new Member(Text(row.HalfWord(0)), row.HalfWord(14), row.HalfWord(2)))];

    public ReadOnlySpan<byte> SignatureAt(int offset) => pe.AsSpan(StartOf(Table.Signatures) + offset);

    public ReadOnlySpan<byte> CodeAt(int offset) => pe.AsSpan(StartOf(Table.Code) + offset);

    private TypeDefinition ReadType(byte[] row) => new(
        FullName(row),
        Extends: row.HalfWord(4),
        Enclosing: row.HalfWord(6),
        [.. Fields.Skip(row.HalfWord(16)).Take(row[20]), .. Fields.Skip(row.HalfWord(18)).Take(row[21])],
        [.. Methods.Skip(row.HalfWord(10)).Take(row[12] + row[13] + row[14])]);

    private MemberReference[] MemberReferences(Table table) =>
        [.. Rows(table, 8).Select(row => new MemberReference(Text(row.HalfWord(0)), row.HalfWord(2), row.HalfWord(4)))];

    private string FullName(byte[] row) => $"{Text(row.HalfWord(2))}.{Text(row.HalfWord(0))}".TrimStart('.');

    private IEnumerable<byte[]> Rows(Table table, int rowBytes) => pe[StartOf(table)..StartOf(table + 1)].Chunk(rowBytes);

    private int StartOf(Table table) => (int)pe.Word(TableStartsAt + (4 * (int)table));

    private string Text(int index) => index switch
    {
        MscorlibName => "mscorlib",
        >= FirstBuiltInName => $"(built-in name {index:X4})",
        _ => pe.TextAt(StartOf(Table.Strings) + index),
    };

    /// <summary>
    /// The scope is the index of an assembly reference or, with its top bit set, of the type that this is nested in.
    /// </summary>
    public sealed record TypeReference(string Name, int Scope);

    /// <summary>The type is the index of a type reference.</summary>
    public sealed record MemberReference(string Name, int Type, int Signature);

    public sealed record TypeDefinition(string Name, int Extends, int Enclosing, Member[] Fields, Member[] Methods);

    public sealed record Member(string Name, int Signature, int Code);
}
