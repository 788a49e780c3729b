using System.Text;

namespace CogFirmware.Bench.Tests.Flash;

/// <summary>Writes a small .pe file, row by row, from the layouts in nf-interpreter's nanoCLR_Types.h.</summary>
internal sealed class TestAssembly(string name, int minorVersion = 0)
{
    public const int None = 0xFFFF;
    public const int Mscorlib = 0xFCD2;

    private readonly List<byte>[] _tables = [.. Enumerable.Range(0, 15).Select(_ => new List<byte>())];

    /// <summary>A method belongs to the type that is added after it, and so does a field.</summary>
    private int _methodsWithAType;
    private int _fieldsWithAType;

    private int MethodCount => _tables[6].Count / 16;

    private int FieldCount => _tables[5].Count / 8;

    public TestAssembly Uses(string assembly, int minor = 0) => Uses(Text(assembly), minor);

    public TestAssembly Uses(int builtInName, int minor) => Row(0, builtInName, 0, 1, minor, 7, 7);

    public TestAssembly UsesType(string space, string type, int scope = 0) => Row(1, Text(type), Text(space), scope, 0);

    public TestAssembly UsesField(string field, int type, params byte[] signature) =>
        Row(2, Text(field), type, Add(12, signature), 0);

    public TestAssembly UsesMethod(string method, int type, params byte[] signature) =>
        Row(3, Text(method), type, Add(12, signature), 0);

    public TestAssembly Field(string field, params byte[] signature) => Row(5, Text(field), Add(12, signature), None, 0);

    public TestAssembly Method(string method, byte[] signature, byte[] code = null) =>
        Row(6, Text(method), Add(13, code ?? [0x2A]), 0, method == "Main" ? 0x0800 : 0, 0, 0, None, Add(12, signature));

    public TestAssembly WithMain() => Method("Main", [0, 0, 0]).Type("App", "Program");

    public TestAssembly Type(string space, string type, int extends = None, int enclosing = None)
    {
        (int methods, int fields) = (MethodCount - _methodsWithAType, FieldCount - _fieldsWithAType);
        Row(4, Text(type), Text(space), extends, enclosing, None,
            _methodsWithAType, methods << 8, 0, _fieldsWithAType, 0, fields, 0);
        (_methodsWithAType, _fieldsWithAType) = (MethodCount, FieldCount);
        return this;
    }

    public byte[] ToBytes()
    {
        int nameAt = Text(name);
        List<byte> body = [];
        List<uint> starts = [];
        foreach (List<byte> table in _tables)
        {
            starts.Add((uint)(124 + body.Count));
            body.AddRange([.. table, .. new byte[-table.Count & 3]]);
        }

        starts.Add((uint)(124 + body.Count));
        uint[] words = [0, NanoBytes.Crc([.. body]), 0, 0, ~0u, (uint)(1 | (minorVersion << 16)), 0, (uint)nameAt, .. starts];
        byte[] header = [.. "NFMRK1\0\0"u8, .. NanoBytes.Words(words), .. new byte[20]];
        header.SetWord(8, NanoBytes.Crc(header));
        return [.. header, .. body];
    }

    private int Text(string text) => Add(11, Encoding.UTF8.GetBytes(text + "\0"));

    private int Add(int table, byte[] bytes)
    {
        _tables[table].AddRange(bytes);
        return _tables[table].Count - bytes.Length;
    }

    private TestAssembly Row(int table, params int[] halfWords)
    {
        Add(table, [.. halfWords.SelectMany(value => BitConverter.GetBytes((ushort)value))]);
        return this;
    }
}
