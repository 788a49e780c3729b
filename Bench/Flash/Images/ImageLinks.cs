using static CogFirmware.Bench.Flash.PeAssembly;

namespace CogFirmware.Bench.Flash;

/// <summary>Resolves every reference in an image, by the rules of the runtime's TypeSystem.cpp.</summary>
internal sealed class ImageLinks(IReadOnlyList<PeAssembly> image)
{
    private const int MostAssemblies = 64;
    private const int NestedScope = 0x8000;

    // The kinds of element in a signature that something follows.
    private const byte Class = 17;
    private const byte ValueType = 18;
    private const byte Array = 19;
    private const byte ByReference = 20;

    // Deeper than any real chain of base classes or nested types. It ends a loop in a damaged file.
    private const int DeepestChain = 100;

    /// <returns>What would keep the image from starting.</returns>
    public string[] Problems()
    {
        string[] ofAssemblies = [.. ProblemsOfAssemblies()];
        return ofAssemblies.Length > 0 ? ofAssemblies : [.. image.SelectMany(ProblemsOfMembers).Distinct()];
    }

    // The runtime ignores the last two numbers.
    private static bool Suits(PeAssembly assembly, (string Name, Version Version) wanted) =>
        assembly.Name == wanted.Name && assembly.Version.ToString(2) == wanted.Version.ToString(2);

    private IEnumerable<string> ProblemsOfAssemblies()
    {
        if (image.Count > MostAssemblies)
        {
            yield return $"It has {image.Count} assemblies, and the runtime loads at most {MostAssemblies}.";
        }

        if (!image.Any(assembly => assembly.HasMain))
        {
            yield return "None of its assemblies has a Main.";
        }

        foreach (PeAssembly user in image)
        {
            foreach ((string Name, Version Version) wanted in user.AssemblyReferences.Where(one => Find(one) is null))
            {
                string held = image.FirstOrDefault(other => other.Name == wanted.Name) is { } another
                    ? $"has version {another.Version}"
                    : "lacks it";
                yield return $"{user.Name} needs {wanted.Name} {wanted.Version}, and the image {held}.";
            }
        }

        if (InACircle() is [_, ..] circle)
        {
            yield return $"These assemblies wait for each other: {string.Join(", ", circle.Select(one => one.Name))}.";
        }
    }

    // The runtime links an assembly only after all that it uses.
    private List<PeAssembly> InACircle()
    {
        List<PeAssembly> waiting = [.. image];
        while (waiting.Find(user => !user.AssemblyReferences.Any(wanted => waiting.Contains(Find(wanted)!))) is { } ready)
        {
            waiting.Remove(ready);
        }

        return waiting;
    }

    private IEnumerable<string> ProblemsOfMembers(PeAssembly user)
    {
        IEnumerable<string> types = user.TypeReferences
            .Where((_, index) => Resolve(user, index) is null)
            .Select(type => $"the type {type.Name}");
        IEnumerable<string> fields = user.FieldReferences
            .Where(field => Resolve(user, field.Type) is { } type && !Has(type, type.Definition.Fields, user, field, false))
            .Select(field => $"the field {user.TypeReferences[field.Type].Name}.{field.Name}");
        IEnumerable<string> methods = user.MethodReferences
            .Where(method => Resolve(user, method.Type) is { } type
                && !WithBases(type).Any(owner => Has(owner, owner.Definition.Methods, user, method, true)))
            .Select(method => $"the method {user.TypeReferences[method.Type].Name}.{method.Name}");
        return types.Concat(fields).Concat(methods)
            .Select(what => $"{user.Name} needs {what}, which the image's version of that library lacks.");
    }

    private PeAssembly? Find((string Name, Version Version) wanted) => image.FirstOrDefault(assembly => Suits(assembly, wanted));

    private LinkedType? Resolve(PeAssembly user, int typeReference, int depth = 0)
    {
        TypeReference wanted = user.TypeReferences[typeReference];
        bool isNested = (wanted.Scope & NestedScope) != 0;
        LinkedType? outer = isNested && depth < DeepestChain ? Resolve(user, wanted.Scope & ~NestedScope, depth + 1) : null;
        PeAssembly? owner = isNested ? outer?.Assembly : Find(user.AssemblyReferences[wanted.Scope]);
        int index = System.Array.FindIndex(
            owner?.Types ?? [], type => type.Enclosing == (outer?.Index ?? None) && type.Name == wanted.Name);
        return index < 0 ? null : new LinkedType(owner!, index);
    }

    private IEnumerable<LinkedType> WithBases(LinkedType first)
    {
        LinkedType? type = first;
        for (int depth = 0; type is not null && depth < DeepestChain; depth++)
        {
            yield return type;

            // The top two bits say whether the base class is in the same assembly.
            int extends = type.Definition.Extends;
            type = extends == None ? null : TypeOf(type.Assembly, table: extends >> 14, index: extends & 0x3FFF);
        }
    }

    private LinkedType? TypeOf(PeAssembly user, int table, int index) => table == 0 ? new(user, index) : Resolve(user, index);

    private bool Has(LinkedType type, Member[] members, PeAssembly user, MemberReference wanted, bool isMethod) =>
        members.Any(member => member.Name == wanted.Name
            && Signature(type.Assembly, member.Signature, isMethod).SequenceEqual(Signature(user, wanted.Signature, isMethod)));

    /// <summary>A signature's bytes, with the types in place of the numbers that this assembly has for them.</summary>
    private List<object?> Signature(PeAssembly assembly, int offset, bool isMethod)
    {
        // The first byte says how it is called. A method then has its number of arguments, and their types after its own.
        ReadOnlySpan<byte> bytes = assembly.SignatureAt(offset);
        List<object?> parts = [bytes[0]];
        int types = isMethod ? bytes[1] + 1 : 1;
        bytes = bytes[(isMethod ? 2 : 1)..];
        for (int type = 0; type < types; type++)
        {
            ReadType(assembly, ref bytes, parts);
        }

        return parts;
    }

    private void ReadType(PeAssembly assembly, ref ReadOnlySpan<byte> bytes, List<object?> parts)
    {
        byte element;
        do
        {
            element = bytes[0];
            parts.Add(element);
            bytes = bytes[1..];
        }
        while (element is Array or ByReference);

        if (element is Class or ValueType)
        {
            // A token has one byte, or two if its top bit is set. Its lowest two bits name its table.
            bool isLong = bytes[0] >= 0x80;
            int token = isLong ? ((bytes[0] & 0x3F) << 8) | bytes[1] : bytes[0];
            bytes = bytes[(isLong ? 2 : 1)..];

            // The third table holds what the runtime cannot run anyway: generic types, and arrays of several dimensions.
            parts.Add((token & 3) < 2 ? TypeOf(assembly, table: token & 3, index: token >> 2) : null);
        }
    }

    private sealed record LinkedType(PeAssembly Assembly, int Index)
    {
        public TypeDefinition Definition => Assembly.Types[Index];
    }
}
