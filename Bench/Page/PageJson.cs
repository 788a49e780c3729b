using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace CogFirmware.Bench.Page;

/// <summary>The JSON between the server and the page. Web/types.js describes it.</summary>
internal static class PageJson
{
    /// <summary>Those of a lot file, so that a class or a kind has the same word in both.</summary>
    public static JsonSerializerOptions Options { get; } =
        new(LotRecord.Json) { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static byte[] Write(object value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    /// <summary>A text in both of the page's languages.</summary>
    public static object Both(Func<Words, string?> say) => new { En = say(Words.English), Zh = say(Words.Chinese) };
}
