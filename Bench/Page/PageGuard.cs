using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace CogFirmware.Bench.Page;

/// <summary>
/// Keeps other sites and other users of the PC out. The secret is the first part of every path, and not a cookie,
/// because a browser sends a cookie to every port of a host.
/// </summary>
internal sealed partial class PageGuard
{
    private const string Nothing = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private const string PagePolicy = Nothing
        + "; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; require-trusted-types-for 'script'";

    public string Secret { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>A report runs no script, and has only the styles that it was written with.</summary>
    public static string PolicyOfReport(string html)
    {
        IEnumerable<string> hashes = Style().Matches(html)
            .Select(style => style.Groups["css"].Value.ReplaceLineEndings("\n"))
            .Distinct()
            .Select(css => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(css)))}'");
        return $"{Nothing}; img-src data:; style-src 'unsafe-hashes' {string.Join(' ', hashes)}";
    }

    public static Task Refuse(HttpContext http)
    {
        http.Response.StatusCode = StatusCodes.Status403Forbidden;
        http.Response.ContentType = "text/plain; charset=utf-8";
        return http.Response.WriteAsync("Open the address that 'cog station' printed. It is new at each start.\n"
            + "请打开“cog station”显示的地址。每次启动后，该地址都会改变。\n");
    }

    /// <returns>The path after the secret, or null if the request is refused.</returns>
    public string? Admit(HttpContext http)
    {
        IHeaderDictionary reply = http.Response.Headers;
        reply.ContentSecurityPolicy = PagePolicy;
        reply.XContentTypeOptions = "nosniff";
        reply.CacheControl = "no-store";
        reply["Referrer-Policy"] = "same-origin";
        reply["Cross-Origin-Resource-Policy"] = "same-origin";

        HttpRequest request = http.Request;
        bool isOurHost = request.Host.Host is "127.0.0.1" or "localhost"
            && (request.Host.Port ?? 80) == http.Connection.LocalPort;
        bool isOurOrigin = request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}";
        return isOurHost && isOurOrigin && request.Path.Value?.Split('/', 3) is ["", string secret, string route]
            && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(Secret))
            ? route
            : null;
    }

    // Users' text cannot match, because a report escapes its angle brackets and quotes.
    [GeneratedRegex("<style>(?<css>.*?)</style>| style=\"(?<css>[^\"]*)\"", RegexOptions.Singleline)]
    private static partial Regex Style();
}
