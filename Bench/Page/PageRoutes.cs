using System.Text;
using System.Text.Json;
using CogFirmware.Bench.Camera;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace CogFirmware.Bench.Page;

/// <summary>Answers the requests that <see cref="PageGuard"/> has admitted. Work on the open lot goes to the desk.</summary>
internal sealed class PageRoutes(StationSetup setup, LotFolder folder, Desk desk, Terminal terminal)
{
    /// <summary>In bytes, for all but a photograph or a frame.</summary>
    public const int LargestRequest = 32 * 1024;

    /// <summary>In bytes. A JPEG of 1920x1080 takes under a tenth of this.</summary>
    public const int LargestFrame = 8 * InputFile.MiB;

    private const string JsonType = "application/json; charset=utf-8";
    private const string HtmlType = "text/html; charset=utf-8";

    // Decoding a photograph can take hundreds of megabytes, so only one is decoded at a time.
    private readonly Lock _decoding = new();

    public async Task Answer(HttpContext http, string route, CancellationToken stopping)
    {
        Content? content;
        try
        {
            content = await Find(http, route, stopping);
            http.Response.StatusCode = content is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK;
        }
        catch (Exception problem) when (!http.RequestAborted.IsCancellationRequested)
        {
            (http.Response.StatusCode, ProblemCode code) = problem switch
            {
                BadHttpRequestException { StatusCode: 413 } => (413, new ProblemCode("too-large", [])),
                BadHttpRequestException or JsonException => (400, new ProblemCode("bad-request", [])),
                _ => (409, ProblemCode.Explain(problem, terminal)),
            };
            content = Json(code);
        }

        if (content is not null)
        {
            http.Response.ContentType = content.Type;
            await http.Response.Body.WriteAsync(content.Bytes, http.RequestAborted);
        }
    }

    private static Content Json(object value) => new(JsonType, PageJson.Write(value));

    private static Content? Jpeg(byte[]? bytes) => bytes is null ? null : new("image/jpeg", bytes);

    private static async Task<byte[]> Upload(HttpContext http, int largest)
    {
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = largest;
        using var upload = new MemoryStream();
        await http.Request.Body.CopyToAsync(upload, http.RequestAborted);
        return upload.ToArray();
    }

    private static int? Number(HttpContext http, string name) =>
        int.TryParse(http.Request.Query[name], out int number) ? number : null;

    private static string Text(HttpContext http, string name) => http.Request.Query[name].ToString();

    private static async Task<T> Body<T>(HttpContext http)
    {
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(http.Request.Body, PageJson.Options) ?? throw new JsonException();
        }
        catch (NotSupportedException problem)
        {
            throw new JsonException("The request has no verb.", problem);
        }
    }

    private static Content? Resource(string name)
    {
        using Stream? stream = typeof(PageRoutes).Assembly.GetManifestResourceStream("page/" + name);
        if (stream is null)
        {
            return null;
        }

        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        string type = Path.GetExtension(name) switch
        {
            ".html" => HtmlType,
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => JsonType,
        };
        return new Content(type, bytes);
    }

    private async Task<Content?> Find(HttpContext http, string route, CancellationToken stopping) =>
        (http.Request.Method, route) switch
        {
            ("GET", "state") => new Content(JsonType, await desk.Notices.After(Number(http, "after"), stopping)),
            ("GET", "choices") => Json(NewLot.Choices(folder)),
            ("GET", "ports") => Json(setup.Ports()),
            ("GET", "lots") => Json(FolderView.Of(folder.Read())),
            ("GET", "search") => Json(SearchView.Of(folder.Memory(), Text(http, "serial"))),
            ("GET", "units") => Json(await Units(http)),
            ("GET", "unit") => Json(await Unit(Text(http, "lot"), Number(http, "unit") ?? 0)),
            ("GET", "photo") => await Photo(Text(http, "lot"), Number(http, "unit"), Number(http, "index") ?? 0),
            ("GET", "frame") => Jpeg(desk.State.Camera?.Latest?.ToJpeg()),
            ("GET", "finding") => Jpeg(Finding(Number(http, "index") ?? 0)?.Photo),
            ("GET", "recording") => Recording(http),
            ("GET", "report") => Report(http),
            ("GET", "words.json") => new Content(JsonType, Words.Json()),
            ("GET", _) => Resource(route == "" ? "index.html" : route),
            ("POST", "plan") => Json((await Body<NewLot>(http)).Preview(folder, setup.IsSimulated)),
            ("POST", "lots") => Json(new CreatedView((await Body<NewLot>(http)).Create(folder, setup.IsSimulated))),
            ("POST", "do") => await Obey(await Body<Request>(http)),
            ("POST", "photo") => await AddPhoto(http),
            ("POST", "frame") => await AddFrame(http),
            _ => null,
        };

    private Defect? Finding(int index) => (desk.State.Screen as UnderCamera)?.Shown.ElementAtOrDefault(index)?.Defect;

    private Content Recording(HttpContext http)
    {
        CameraRecording recording = desk.State.Camera?.Recording ?? throw new Refusal("stale");
        http.Response.Headers.ContentDisposition = $"attachment; filename=camera-{LotRecord.Now:yyyyMMdd-HHmmss}.zip";
        return new Content("application/zip", recording.ToFile());
    }

    private async Task<Content> Obey(Request request)
    {
        await desk.Send(request);
        return Json(new { });
    }

    private Task<UnitsView> Units(HttpContext http)
    {
        (string find, bool onlyFindings) = (Text(http, "find"), Text(http, "only") == "findings");
        int skip = Number(http, "skip") ?? 0;
        return desk.Read(Text(http, "lot"), lot => UnitsView.Of(lot, find, onlyFindings, skip));
    }

    private Task<UnitView> Unit(string file, int number) =>
        desk.Read(file, lot => UnitView.Of(lot, lot.UnitOf(number) ?? throw new Refusal("no-unit")));

    private async Task<Content?> Photo(string file, int? unit, int index)
    {
        PhotoRecord? photo = await desk.Read(file, lot => lot.UnitOf(unit ?? 0)?.Entries
            .SelectMany(entry => entry.Photos.Concat(entry.QuestionPhotos))
            .ElementAtOrDefault(index));
        lock (_decoding)
        {
            return photo is not null && PhotoFile.Clean(photo.Data) is var (type, bytes) ? new Content(type, bytes) : null;
        }
    }

    private async Task<Content> AddPhoto(HttpContext http)
    {
        byte[] upload = await Upload(http, PhotoFile.LargestFile);
        return await Obey(new NewPhoto(Request.CleanName(Path.GetFileName(Text(http, "name"))), Prepare(upload))
        {
            Lot = Text(http, "lot"),
            Showing = Number(http, "showing"),
            Unit = Number(http, "unit"),
        });
    }

    private (string MediaType, byte[] Bytes) Prepare(byte[] upload)
    {
        PictureDecoder.RequireLibrary();
        lock (_decoding)
        {
            return CodedException.Around("bad-photo", () => PhotoFile.Prepare(upload));
        }
    }

    private async Task<Content> AddFrame(HttpContext http)
    {
        CameraFrame frame;
        try
        {
            byte[] upload = await Upload(http, LargestFrame);
            lock (_decoding)
            {
                frame = CodedException.Around("bad-frame", () => CameraFrame.Decode(upload));
            }
        }
        catch (BadHttpRequestException problem) when (problem.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw new Refusal("frame-too-large", LargestFrame / InputFile.MiB);
        }

        return await Obey(new NewFrame(frame));
    }

    private Content Report(HttpContext http)
    {
        string file = Text(http, "lot");
        Lot lot = folder.ReadLot(file);
        Words words = (Text(http, "lang") == "zh" ? Words.Chinese : Words.English) with { IsForPage = true };
        using var output = new MemoryStream();
        if (Text(http, "format") == "csv")
        {
            new CsvReport(lot, words).Write(output);
            string name = Uri.EscapeDataString(Path.ChangeExtension(file, ".csv"));
            http.Response.Headers.ContentDisposition = $"attachment; filename*=UTF-8''{name}";
            return new Content("text/csv; charset=utf-8", output.ToArray());
        }

        new HtmlReport(lot, words).Write(output);
        byte[] html = output.ToArray();
        http.Response.Headers.ContentSecurityPolicy = PageGuard.PolicyOfReport(Encoding.UTF8.GetString(html));
        return new Content(HtmlType, html);
    }

    private sealed record Content(string Type, byte[] Bytes);
}
