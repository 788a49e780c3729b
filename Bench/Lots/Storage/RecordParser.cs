using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace CogFirmware.Bench.Lots;

/// <summary>Turns the lines of one lot file into records, and keeps one copy of what they repeat.</summary>
internal sealed class RecordParser
{
    private readonly JsonSerializerOptions _json = new(LotRecord.Json)
    {
        Converters = { new SharedStepsConverter() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { OlderFiles.ReadWhyAsCauses } },
    };

    private readonly HashSet<string> _texts = [];

    public LotRecord Parse(string line)
    {
        var record = JsonSerializer.Deserialize(line, TypeOf(line), _json) as LotRecord ?? throw new JsonException();
        return record is not UnitRecord unit ? record : unit with
        {
            FailedOn = Share(unit.FailedOn),
            Line = Share(unit.Line),
            Operator = Share(unit.Operator),
            RomSum = Share(unit.RomSum),
        };
    }

    // Nearly all lines are of these two types. Naming the type saves the serializer a search of the whole line for it.
    private static Type TypeOf(string line)
    {
        if (line.StartsWith("{\"type\":\"unit\",", StringComparison.Ordinal))
        {
            return typeof(UnitRecord);
        }

        return line.StartsWith("{\"type\":\"begin\",", StringComparison.Ordinal) ? typeof(BeginRecord) : typeof(LotRecord);
    }

    private string? Share(string? text)
    {
        if (text is null || _texts.Add(text))
        {
            return text;
        }

        _texts.TryGetValue(text, out string? shared);
        return shared;
    }
}
