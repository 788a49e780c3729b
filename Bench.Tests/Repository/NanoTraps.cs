using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace CogFirmware.Bench.Tests;

/// <summary>Finds IL that compiles cleanly and then fails, mostly in silence, on the nanoCLR. docs/architecture.md lists what each does there.</summary>
internal sealed class NanoTraps
{
    // The tables of one assembly have 16-bit offsets; a tenth is left for what is not counted here.
    private const int TableLimit = 59_000;

    private readonly Dictionary<string, TypeDefinition> _types;

    private NanoTraps(IEnumerable<ModuleDefinition> modules) =>
        _types = modules.SelectMany(module => module.GetTypes()).DistinctBy(type => type.FullName).ToDictionary(type => type.FullName);

    /// <summary>The traps in the first assembly. The others are those that it refers to.</summary>
    public static string[] Find(params byte[][] images)
    {
        ModuleDefinition[] modules =
        [
            .. images.Select(image => ModuleDefinition.ReadModule(new MemoryStream(image))),
            ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, "nano", "mscorlib.dll"), new ReaderParameters { InMemory = true }),
        ];
        var traps = new NanoTraps(modules);
        return [.. modules[0].GetTypes().SelectMany(type => traps.InType(type).Select(trap => $"{trap} in {type.FullName}")).Concat(Overflows(modules[0])).Distinct()];
    }

    private static IEnumerable<Instruction> Code(MethodDefinition method) => method.HasBody ? method.Body.Instructions : [];

    private static IEnumerable<string> Overflows(ModuleDefinition module)
    {
        MethodDefinition[] methods = [.. module.GetTypes().SelectMany(type => type.Methods)];
        FieldDefinition[] fields = [.. module.GetTypes().SelectMany(type => type.Fields)];
        IEnumerable<string> strings = methods.SelectMany(Code).Select(step => step.Operand).OfType<string>()
            .Concat(methods.Select(method => method.Name)).Concat(fields.Where(field => !field.IsLiteral).Select(field => field.Name)).Concat(module.GetTypes().Select(type => type.Name));
        if (strings.Distinct().Sum(text => Encoding.UTF8.GetByteCount(text) + 1) > TableLimit)
        {
            yield return "string table overflow";
        }

        if (fields.Sum(field => field.InitialValue.Length) > TableLimit)
        {
            yield return "array data overflow";
        }
    }

    private static IEnumerable<string> InSignature(TypeReference type) => type switch
    {
        GenericInstanceType or GenericParameter => ["generics"],
        ArrayType { Rank: > 1 } => ["multidimensional array"],
        TypeSpecification wrapper => InSignature(wrapper.ElementType),
        _ => [],
    };

    private IEnumerable<string> InType(TypeDefinition type) =>
    [
        .. type.HasGenericParameters ? ["generics"] : Array.Empty<string>(),
        .. type.Fields.Select(field => field.FieldType).Append(type.BaseType).Concat(type.Interfaces.Select(face => face.InterfaceType)).SelectMany(InSignature),
        .. type.Methods.SelectMany(InMethod),
    ];

    private IEnumerable<string> InMethod(MethodDefinition method)
    {
        if (method.HasGenericParameters)
        {
            yield return "generics";
        }

        if (method.DeclaringType.IsInterface && method.HasBody)
        {
            yield return "default interface method";
        }

        if (method.Name == ".cctor" && ReadsForeignStatic(method, method.DeclaringType, []))
        {
            yield return "static initialiser that reads another type's static";
        }

        IEnumerable<TypeReference> locals = method.HasBody ? method.Body.Variables.Select(local => local.VariableType) : [];
        IEnumerable<TypeReference> types = method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType).Concat(locals);
        foreach (string trap in types.SelectMany(InSignature).Concat(Code(method).SelectMany(InStep)))
        {
            yield return trap;
        }
    }

    private IEnumerable<string> InStep(Instruction step) => step.Operand switch
    {
        // A boxed enum is on its way to string.Concat or Format.
        TypeReference type when step.OpCode.Code is Mono.Cecil.Cil.Code.Box or Mono.Cecil.Cil.Code.Constrained
            && _types.GetValueOrDefault(type.FullName) is { IsEnum: true } => ["enum ToString"],
        TypeReference type => InSignature(type),
        GenericInstanceMethod => ["generics"],
        MethodReference { Name: "FromBase64String" or "FromBase64CharArray" or "ToBase64String" } => ["conversion that firmware may be built without"],
        MethodReference { Name: "SpinWait" } => ["SpinWait"],
        MemberReference member => InSignature(member.DeclaringType),
        string text when text.Contains('\0') => ["NUL in a string"],
        _ => [],
    };

    private bool ReadsForeignStatic(MethodDefinition method, TypeDefinition owner, HashSet<MethodDefinition> seen) =>
        seen.Add(method) && Code(method).Any(step => step.Operand switch
        {
            FieldReference field => step.OpCode.Code is Mono.Cecil.Cil.Code.Ldsfld or Mono.Cecil.Cil.Code.Ldsflda && field.DeclaringType.FullName != owner.FullName,
            MethodReference called => _types.GetValueOrDefault(called.DeclaringType.FullName)?.Methods.FirstOrDefault(candidate => candidate.FullName == called.FullName) is { } body
                && ReadsForeignStatic(body, owner, seen),
            _ => false,
        });
}
