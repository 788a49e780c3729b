using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace CogFirmware.Bench.Tests;

/// <summary>Finds IL that compiles cleanly and then fails on the nanoCLR, usually with no message.</summary>
/// <remarks>docs/architecture.md lists what each of these traps does there.</remarks>
internal sealed class NanoTraps
{
    // The tables of one assembly have 16-bit offsets; a tenth is left for what is not counted here.
    private const int TableLimit = 59_000;

    // The metadata processor writes the number of a switch's cases as one byte.
    private const int MostSwitchCases = 255;

    private readonly Dictionary<string, TypeDefinition> _types;

    private NanoTraps(IEnumerable<ModuleDefinition> modules)
    {
        IEnumerable<TypeDefinition> types = modules.SelectMany(module => module.GetTypes());
        _types = types.DistinctBy(type => type.FullName).ToDictionary(type => type.FullName);
    }

    /// <summary>The traps in the first assembly. The others are those that it refers to.</summary>
    public static string[] Find(params byte[][] images)
    {
        string mscorlib = Path.Combine(AppContext.BaseDirectory, "nano", "mscorlib.dll");
        ModuleDefinition[] modules =
        [
            .. images.Select(image => ModuleDefinition.ReadModule(new MemoryStream(image))),
            ModuleDefinition.ReadModule(mscorlib, new ReaderParameters { InMemory = true }),
        ];
        var traps = new NanoTraps(modules);
        IEnumerable<string> inTypes =
            from type in modules[0].GetTypes()
            from trap in traps.InType(type)
            select $"{trap} in {type.FullName}";
        return [.. inTypes.Concat(Overflows(modules[0])).Distinct()];
    }

    private static IEnumerable<Instruction> Code(MethodDefinition method) => method.HasBody ? method.Body.Instructions : [];

    private static IEnumerable<string> Overflows(ModuleDefinition module)
    {
        MethodDefinition[] methods = [.. module.GetTypes().SelectMany(type => type.Methods)];
        FieldDefinition[] fields = [.. module.GetTypes().SelectMany(type => type.Fields)];
        IEnumerable<string> strings = methods.SelectMany(Code).Select(step => step.Operand).OfType<string>()
            .Concat(methods.Select(method => method.Name))
            .Concat(fields.Where(field => !field.IsLiteral).Select(field => field.Name))
            .Concat(module.GetTypes().Select(type => type.Name));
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
        .. type.Fields.SelectMany(field => InSignature(field.FieldType)),
        .. InSignature(type.BaseType),
        .. type.Interfaces.SelectMany(face => InSignature(face.InterfaceType)),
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
        IEnumerable<TypeReference> parameters = method.Parameters.Select(parameter => parameter.ParameterType);
        IEnumerable<TypeReference> types = parameters.Append(method.ReturnType).Concat(locals);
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
        MethodReference { Name: "FromBase64String" or "FromBase64CharArray" or "ToBase64String" } =>
            ["conversion that firmware may be built without"],
        MethodReference { Name: "SpinWait" } => ["SpinWait"],
        MemberReference member => InSignature(member.DeclaringType),
        string text when text.Contains('\0') => ["NUL in a string"],
        Instruction[] { Length: > MostSwitchCases } => ["switch of more than 255 cases"],
        _ => [],
    };

    private bool ReadsForeignStatic(MethodDefinition method, TypeDefinition owner, HashSet<MethodDefinition> seen) =>
        seen.Add(method) && Code(method).Any(step => step.Operand switch
        {
            FieldReference field => IsStaticRead(step) && field.DeclaringType.FullName != owner.FullName,
            MethodReference called => Definition(called) is MethodDefinition body && ReadsForeignStatic(body, owner, seen),
            _ => false,
        });

    private static bool IsStaticRead(Instruction step) => step.OpCode == OpCodes.Ldsfld || step.OpCode == OpCodes.Ldsflda;

    private MethodDefinition Definition(MethodReference called)
    {
        TypeDefinition type = _types.GetValueOrDefault(called.DeclaringType.FullName);
        return type?.Methods.FirstOrDefault(candidate => candidate.FullName == called.FullName);
    }
}
