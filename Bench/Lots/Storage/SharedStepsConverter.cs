using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>
/// Reads a unit's map of steps, and gives units with the same outcomes the same map.
/// A map for each unit would take most of the memory, and much of the time, that a large lot needs.
/// </summary>
internal sealed class SharedStepsConverter : JsonConverter<Dictionary<string, Grade>>
{
    private readonly Dictionary<string, Dictionary<string, Grade>?> _known = [];
    private readonly ArrayBufferWriter<char> _key = new();

    public override Dictionary<string, Grade>? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Utf8JsonReader start = reader;
        if (!TryReadKey(ref reader))
        {
            throw new JsonException();
        }

        var known = _known.GetAlternateLookup<ReadOnlySpan<char>>();
        if (!known.TryGetValue(_key.WrittenSpan, out Dictionary<string, Grade>? steps))
        {
            steps = JsonSerializer.Deserialize<Dictionary<string, Grade>>(ref start, LotRecord.Json);
            known[_key.WrittenSpan] = steps;
        }

        return steps;
    }

    public override void Write(Utf8JsonWriter writer, Dictionary<string, Grade> value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, LotRecord.Json);

    // The key is the names and values as they stand in the file, each followed by a line end, which JSON text cannot hold.
    private bool TryReadKey(ref Utf8JsonReader reader)
    {
        _key.ResetWrittenCount();
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            return false;
        }

        while (reader.Read() && reader.TokenType is JsonTokenType.PropertyName or JsonTokenType.String)
        {
            Span<char> room = _key.GetSpan(reader.ValueSpan.Length + 1);
            int length = System.Text.Encoding.UTF8.GetChars(reader.ValueSpan, room);
            room[length] = '\n';
            _key.Advance(length + 1);
        }

        return reader.TokenType == JsonTokenType.EndObject;
    }
}
