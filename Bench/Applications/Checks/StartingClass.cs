using CogFirmware.Display;
using Microsoft.CodeAnalysis;

namespace CogFirmware.Bench.Applications;

/// <summary>Finds the one class of an application that a board starts.</summary>
internal static class StartingClass
{
    /// <returns>Its full name, or null after a trap has been added.</returns>
    public static string? Find(Compilation code, List<Trap> traps)
    {
        INamedTypeSymbol[] classes =
        [
            .. code.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().Where(type =>
                !type.IsAbstract && type.AllInterfaces.Any(face => face.ToDisplayString() == typeof(ICogApplication).FullName)),
        ];
        if (classes is not [INamedTypeSymbol only])
        {
            const string Rule = "An application has exactly one class that implements ICogApplication";
            traps.AddRange(classes.Length == 0
                ? [new Trap($"{Rule}, and there is none. Write: class Radio(CogBoard board) : ICogApplication")]
                : classes.Select(type => Trap.At(type.Locations[0], $"{Rule}, and {type.Name} is one of {classes.Length}.")));
            return null;
        }

        bool TakesBoard(IMethodSymbol constructor) => code.IsSymbolAccessibleWithin(constructor, code.Assembly)
            && constructor.Parameters is [var first, ..]
            && first.Type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString() == typeof(CogBoard).FullName
            && constructor.Parameters.Skip(1).All(other => other.IsOptional);
        if (!only.InstanceConstructors.Any(TakesBoard))
        {
            traps.Add(Trap.At(only.Locations[0], $"A board cannot start {only.Name}. Write: public {only.Name}(CogBoard board)"));
            return null;
        }

        return only.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
    }
}
