using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CogFirmware.Bench.Lots;

/// <summary>Stores an enum in a lot file as its word in the protocol.</summary>
/// <param name="what">What the values are, with an article: "a verdict".</param>
/// <param name="nameOf">Gives a value's word.</param>
internal sealed class WordConverter<T>(string what, Func<T, string> nameOf) : JsonConverter<T>
    where T : struct, Enum
{
    private readonly (T Value, byte[] Word)[] _words =
        [.. Enum.GetValues<T>().Select(value => (value, Encoding.UTF8.GetBytes(nameOf(value))))];

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.String)
        {
            throw new JsonException();
        }

        foreach ((T value, byte[] word) in _words)
        {
            if (reader.ValueTextEquals(word))
            {
                return value;
            }
        }

        throw new ArgumentException($"{InputException.Quote(reader.GetString())} is not {what}");
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(nameOf(value));
}
