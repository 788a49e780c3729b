using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;

namespace CogFirmware.Bench.Page;

/// <summary>The JSON between the server and the page. Web/types.js is generated from its types.</summary>
internal static class PageJson
{
    /// <summary>Those of a lot file, so that a class or a kind has the same word in both.</summary>
    public static JsonSerializerOptions Options { get; } = new(LotRecord.Json)
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { AddVerbs } },
    };

    public static byte[] Write(object value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    private static void AddVerbs(JsonTypeInfo info)
    {
        if (info.Type == typeof(Request))
        {
            info.PolymorphismOptions = new() { TypeDiscriminatorPropertyName = "do" };
            foreach (Type verb in typeof(Do).GetNestedTypes())
            {
                info.PolymorphismOptions.DerivedTypes.Add(new(verb, JsonNamingPolicy.KebabCaseLower.ConvertName(verb.Name)));
            }
        }
    }
}

/// <summary>A text in both of the page's languages.</summary>
internal sealed record Both(string? En, string? Zh)
{
    public static Both Of(Func<Words, string?> say) => new(say(Words.English), say(Words.Chinese));
}
