using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace CogFirmware.Bench.Applications;

/// <summary>Finds IL that compiles cleanly and then fails on the nanoCLR, usually with no message.</summary>
/// <remarks>docs/traps.md lists what each of these traps does there.</remarks>
public sealed class NanoTraps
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

    /// <param name="assembly">The assembly to search. Its lines come from the PDB, if one is embedded in it.</param>
    /// <param name="references">Those that it refers to. mscorlib may be left out.</param>
    public static Trap[] Find(byte[] assembly, params IEnumerable<byte[]> references)
    {
        var withLines = new ReaderParameters { SymbolReaderProvider = new DefaultSymbolReaderProvider(throwIfNoSymbol: false) };
        using var module = ModuleDefinition.ReadModule(new MemoryStream(assembly), withLines);
        IEnumerable<ModuleDefinition> others =
            references.Append(CarriedFiles.CoreLibrary).Select(image => ModuleDefinition.ReadModule(new MemoryStream(image)));
        var traps = new NanoTraps([module, .. others]);
        return [.. module.GetTypes().SelectMany(traps.InType).Concat(Overflows(module)).Distinct()];
    }

    private static IEnumerable<Instruction> Steps(MethodDefinition method) => method.HasBody ? method.Body.Instructions : [];

    private static Trap At(IMemberDefinition member, string text) => member is TypeDefinition type
        ? new(text) { Type = type.FullName.Replace('/', '+') }
        : At(member.DeclaringType, text) with { Member = member.Name };

    private static Trap At(MethodDefinition method, Instruction step, string text)
    {
        SequencePoint[] points = [.. method.DebugInformation.SequencePoints.Where(point => !point.IsHidden)];
        SequencePoint? line = points.LastOrDefault(point => point.Offset <= step.Offset) ?? points.FirstOrDefault();
        return At(method, text) with { File = line?.Document.Url, Line = line?.StartLine ?? 0 };
    }

    // An overflow is reported at the largest string or array.
    private static IEnumerable<Trap> Overflows(ModuleDefinition module)
    {
        MethodDefinition[] methods = [.. module.GetTypes().SelectMany(type => type.Methods)];
        FieldDefinition[] fields = [.. module.GetTypes().SelectMany(type => type.Fields)];
        Trap AtLargest(Func<object, int> size, string text)
        {
            var steps = methods.SelectMany(method => Steps(method).Select(step => (Method: method, Step: step)));
            (MethodDefinition method, Instruction step) = steps.MaxBy(place => size(place.Step.Operand));
            return method == null ? new Trap(text) : At(method, step, text);
        }

        IEnumerable<string> strings = methods.SelectMany(Steps).Select(step => step.Operand).OfType<string>()
            .Concat(methods.Select(method => method.Name))
            .Concat(fields.Where(field => !field.IsLiteral).Select(field => field.Name))
            .Concat(module.GetTypes().Select(type => type.Name));
        if (strings.Distinct().Sum(text => Encoding.UTF8.GetByteCount(text) + 1) > TableLimit)
        {
            yield return AtLargest(operand => (operand as string)?.Length ?? 0, TrapAdvice.TooManyStrings);
        }

        if (fields.Sum(field => field.InitialValue.Length) > TableLimit)
        {
            yield return AtLargest(
                operand => (operand as FieldDefinition)?.InitialValue.Length ?? 0, TrapAdvice.TooMuchArrayData);
        }
    }

    private static IEnumerable<string> InSignature(TypeReference? type) => type switch
    {
        GenericInstanceType generic => [TrapAdvice.OnGeneric(generic.ElementType.FullName.Split('`')[0])],
        ArrayType { Rank: > 1 } => [TrapAdvice.MultidimensionalArray],
        TypeSpecification wrapper => InSignature(wrapper.ElementType),
        _ => [],
    };

    private IEnumerable<Trap> InType(TypeDefinition type)
    {
        IEnumerable<string> own =
        [
            .. type.HasGenericParameters ? [TrapAdvice.OnGeneric(type.Name.Split('`')[0])] : Array.Empty<string>(),
            .. InSignature(type.BaseType),
            .. type.Interfaces.SelectMany(face => InSignature(face.InterfaceType)),
        ];

        // The compiler makes fields for lambdas. They have no line, and the code that fills them is reported.
        IEnumerable<FieldDefinition> fields = type.Name.StartsWith('<') ? [] : type.Fields;
        return
        [
            .. own.Select(text => At(type, text)),
            .. fields.SelectMany(field => InSignature(field.FieldType).Select(text => At(field, text))),
            .. type.Methods.SelectMany(InMethod),
        ];
    }

    private IEnumerable<Trap> InMethod(MethodDefinition method)
    {
        Trap[] inCode = [.. Steps(method).SelectMany(step => InStep(step, method).Select(text => At(method, step, text)))];

        // A local variable has no line of its own. It is reported only if the code that fills it was not.
        IEnumerable<TypeReference> locals = method.HasBody ? method.Body.Variables.Select(local => local.VariableType) : [];
        IEnumerable<TypeReference> signature = method.Parameters.Select(one => one.ParameterType).Append(method.ReturnType);
        List<string> own =
            [.. signature.SelectMany(InSignature), .. locals.SelectMany(InSignature).Except(inCode.Select(trap => trap.Text))];
        if (method.HasGenericParameters)
        {
            own.Add(TrapAdvice.OnGeneric(method.Name));
        }

        if (method.DeclaringType.IsInterface && method.HasBody)
        {
            own.Add(TrapAdvice.DefaultInterfaceMethod);
        }

        // Only the compiler can find a method by its name. It does not know the names that it gives to lambdas.
        bool isNamedByCompiler = method.Name.StartsWith('<') && method.HasBody;
        return [.. own.Select(text => isNamedByCompiler ? At(method, Steps(method).First(), text) : At(method, text)), .. inCode];
    }

    private IEnumerable<string> InStep(Instruction step, MethodDefinition method) => step.Operand switch
    {
        _ when method.Name == ".cctor" && ReadsForeignStatic(step, method.DeclaringType, []) => [TrapAdvice.ForeignStatic],
        TypeReference type when step.OpCode.Code is Code.Box or Code.Constrained
            && _types.GetValueOrDefault(type.FullName) is { IsEnum: true } && MayBecomeText(step) => [TrapAdvice.EnumText],
        TypeReference type => InSignature(type),
        GenericInstanceMethod generic => [TrapAdvice.OnGeneric(generic.Name)],
        MethodReference { DeclaringType.FullName: "System.Convert" } called when called.Name.Contains("Base64") =>
            [TrapAdvice.Base64],
        MethodReference { DeclaringType.FullName: "System.Threading.Thread", Name: "SpinWait" } => [TrapAdvice.SpinWait],
        MemberReference member => InSignature(member.DeclaringType),
        string text when text.Contains('\0') => [TrapAdvice.NulInString],
        Instruction[] { Length: > MostSwitchCases } => [TrapAdvice.LongSwitch],
        _ => [],
    };

    // A boxed enum is taken to be on its way to string.Concat or Format, unless the next call is known to do something else.
    private static bool MayBecomeText(Instruction box)
    {
        Instruction? step = box;
        while (step is { Operand: not MethodReference })
        {
            step = step.Next;
        }

        return step?.Operand is not (MethodReference { DeclaringType.Namespace: "System.Collections" }
            or MethodReference { Name: "Equals" or "GetHashCode" or "HasFlag" or "GetObject" });
    }

    private bool ReadsForeignStatic(Instruction step, TypeDefinition owner, HashSet<MethodDefinition> seen) => step.Operand switch
    {
        FieldReference field => step.OpCode.Code is Code.Ldsfld or Code.Ldsflda && field.DeclaringType.FullName != owner.FullName,
        MethodReference called => Definition(called) is { } body && seen.Add(body)
            && Steps(body).Any(inner => ReadsForeignStatic(inner, owner, seen)),
        _ => false,
    };

    private MethodDefinition? Definition(MethodReference called) => _types.GetValueOrDefault(called.DeclaringType.FullName)
        ?.Methods.FirstOrDefault(candidate => candidate.FullName == called.FullName);
}
