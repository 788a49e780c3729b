using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;

namespace CogFirmware.Bench.Tests;

/// <summary>Generates the JSDoc types of the page's scripts from the server's records.</summary>
[TestClass]
public class PageTypesTests
{
    private readonly List<Type> _records =
    [
        typeof(Request), typeof(NewLot), typeof(StateView), typeof(UnitsView), typeof(FolderView), typeof(ChoicesView),
        typeof(PlanView), typeof(CreatedView), typeof(SearchView),
    ];

    [TestMethod]
    public void TheScriptsTypesAreThoseOfTheServer()
    {
        IEnumerable<string> verbs = InfoOf(typeof(Request)).PolymorphismOptions.DerivedTypes.Select(verb =>
            $"'{verb.TypeDiscriminator}': Request{(Fields(verb.DerivedType) is var own and not "{}" ? " & " + own : "")}");
        List<string> types = [$"{{{string.Join(", ", verbs)}}}}} Verbs"];

        // The list grows as fields name more records.
        for (int index = 0; index < _records.Count; index++)
        {
            types.Add($"{Fields(_records[index])}}} {NameOf(_records[index])}");
        }

        string path = Checkout.PathOf("Bench/Page/Web/types.js");
        string old = File.ReadAllText(path).ReplaceLineEndings("\n");
        IEnumerable<string> lines = types.SelectMany(type => Regex.Matches("@typedef {" + type, ".{1,120}(, |$)")
            .Select((line, index) => $" * {(index > 0 ? "    " : "")}{line.Value.TrimEnd()}\n"));
        string current = $"{Regex.Match(old, @"(?s).*// PageTypesTests[^\n]*").Value}\n/**\n{string.Concat(lines)} */\n";
        if (old != current)
        {
            File.WriteAllText(path, current);
            Assert.Fail("types.js was out of date, and has been written again. Run .ci/check-scripts, and commit it.");
        }
    }

    private static JsonTypeInfo InfoOf(Type type) => PageJson.Options.GetTypeInfo(type);

    private static string NameOf(Type type) => Regex.Replace(type.Name, "View$", "");

    // A request may leave out any field. Its words come from forms as plain strings, and the server checks them.
    private string Fields(Type record)
    {
        bool isRequest = record.IsAssignableTo(typeof(Request)) || record == typeof(NewLot);
        IEnumerable<string> fields = InfoOf(record).Properties
            .Where(field => record == typeof(Request) || field.DeclaringType != typeof(Request))
            .Select(field =>
                $"{field.Name}{(isRequest || field.IsGetNullable ? "?" : "")}: {TypeOf(field.PropertyType, isRequest)}");
        return $"{{{string.Join(", ", fields)}}}";
    }

    private string TypeOf(Type type, bool isRequest)
    {
        JsonTypeInfo info = InfoOf(type = Nullable.GetUnderlyingType(type) ?? type);
        if (info.Kind == JsonTypeInfoKind.Object && !_records.Contains(type))
        {
            _records.Add(type);
        }

        return info.Kind switch
        {
            JsonTypeInfoKind.Object => NameOf(type),
            JsonTypeInfoKind.Enumerable => TypeOf(info.ElementType, isRequest) + "[]",
            JsonTypeInfoKind.Dictionary => $"Record<string, {TypeOf(info.ElementType, isRequest)}>",
            _ when type.IsEnum && !isRequest => string.Join(" | ", Enum.GetValues(type).Cast<object>()
                .Select(value => JsonSerializer.Serialize(value, info).Replace('"', '\''))),
            _ when type == typeof(object) => "(string | number)",
            _ when type == typeof(bool) => "boolean",
            _ => type.IsPrimitive || type == typeof(decimal) ? "number" : "string",
        };
    }
}
