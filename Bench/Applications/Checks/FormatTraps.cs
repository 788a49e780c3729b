using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace CogFirmware.Bench.Applications;

/// <summary>Finds formats that give the right text only on the desktop, as in $"{volts:0.0}".</summary>
/// <remarks>It reads the source, because in IL a format is one string among others, and the value is only an object.</remarks>
internal static partial class FormatTraps
{
    public static IEnumerable<Trap> Find(Compilation code) =>
        from file in code.SyntaxTrees
        let model = code.GetSemanticModel(file)
        from node in file.GetRoot().DescendantNodes()
        from use in FormatsAt(node, model)
        let text = Objection(use.Type, use.Format)
        where text != null
        select Trap.At(node.GetLocation(), text);

    private static IEnumerable<(ITypeSymbol? Type, string Format)> FormatsAt(SyntaxNode node, SemanticModel model) => node switch
    {
        InterpolationSyntax { FormatClause: { } clause } hole =>
            [(model.GetTypeInfo(hole.Expression).Type, clause.FormatStringToken.ValueText)],
        InvocationExpressionSyntax when model.GetOperation(node) is IInvocationOperation call => FormatsOf(call),
        _ => [],
    };

    private static IEnumerable<(ITypeSymbol? Type, string Format)> FormatsOf(IInvocationOperation call)
    {
        if (call.Arguments is not [{ Value.ConstantValue.Value: string format }, ..])
        {
            return [];
        }

        return call switch
        {
            { TargetMethod.Name: "ToString" } => [(call.TargetMethod.ContainingType, format)],
            {
                TargetMethod: { Name: "Format", ContainingType.SpecialType: SpecialType.System_String },
                Arguments: [_, { Value: IArrayCreationOperation { Initializer.ElementValues: var values } }],
            } =>
                from hole in Hole().Matches(format)
                where hole.Groups["index"].Success
                let boxed = values.ElementAtOrDefault(int.Parse(hole.Groups["index"].Value, CultureInfo.InvariantCulture))
                select ((boxed as IConversionOperation)?.Operand.Type, hole.Groups["format"].Value),
            _ => [],
        };
    }

    private static string? Objection(ITypeSymbol? type, string format) => type switch
    {
        _ when format == "" => null,
        { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_Double } when !NumberFormat().IsMatch(format) =>
            TrapAdvice.OnNumberFormat(format),
        { Name: nameof(TimeSpan) } when format != "c" => TrapAdvice.TimeSpanFormat,
        _ => null,
    };

    // All that FormatNative knows, in nf-interpreter's corlib_native_System_Number.cpp.
    [GeneratedRegex("^[DEFGNXdefgnx][0-9]*$")]
    private static partial Regex NumberFormat();

    // A doubled brace is text. It is matched too, so that its second half cannot start a hole.
    [GeneratedRegex(@"\{\{|\{(?<index>[0-9]{1,6})[^:{}]*:(?<format>[^{}]*)\}")]
    private static partial Regex Hole();
}
