using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Runs;

/// <summary>All that the camera saw of one unit. Its file is a ZIP of recording.json and the frames.</summary>
/// <param name="Seed">Chooses the proofs.</param>
/// <param name="CrosstalkPicture">The pages of the crosstalk step's picture.</param>
/// <param name="RomText">The pages of the text that was expected, if any.</param>
/// <param name="Approved">Null if this is the approved unit itself.</param>
internal sealed record CameraRecording(
    CameraPlan Plan, int Seed, byte[] CrosstalkPicture, byte[]? RomText, ApprovedUnit? Approved)
{
    public const int LargestFile = 200 * InputFile.MiB;

    private const int ThisFormat = 1;
    private const int LargestIndex = 8 * InputFile.MiB;
    private const int MostEvents = 5000;
    private const int LargestGlassSide = 1024;
    private const string IndexName = "recording.json";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
    };

    private readonly Dictionary<string, byte[]> _frames = [];
    private long _bytes;

    public int Format { get; init; } = ThisFormat;

    /// <summary>What the browser says of the camera, such as its focus mode. It is kept for a person to read.</summary>
    public IReadOnlyDictionary<string, string>? Settings { get; set; }

    public List<Moment> Events { get; init; } = [];

    /// <summary>Whether the limits were reached, so that the last frames are missing.</summary>
    public bool IsCutShort { get; set; }

    /// <summary>Why the camera gave up, if it did.</summary>
    public string? ByEye { get; set; }

    /// <summary>The result, as lines of text. Null if the camera did not reach one.</summary>
    public IReadOnlyList<string>? Result { get; set; }

    /// <exception cref="InputException">It is not a recording, or is damaged or too large.</exception>
    public static CameraRecording Read(byte[] file)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(file));
            long room = LargestFile;
            byte[] Unpack(string name, int limit)
            {
                ZipArchiveEntry entry = zip.GetEntry(name) ?? throw Damaged($"It has no {InputException.Quote(name)}.");
                room -= entry.Length;
                byte[] bytes = entry.Length <= limit && room >= 0 ? new byte[entry.Length] : throw Damaged("It is too large.");
                using Stream stream = entry.Open();
                stream.ReadExactly(bytes);
                return bytes;
            }

            CameraRecording? recording = JsonSerializer.Deserialize<CameraRecording>(Unpack(IndexName, LargestIndex), Json);
            if (recording?.Format > ThisFormat)
            {
                throw new InputException("A newer cog made this recording. Update cog.");
            }

            if (recording?.IsWhole() != true)
            {
                throw Damaged("Its parts do not fit together.");
            }

            foreach (string name in recording.Events.Select(moment => moment.Frame).OfType<string>())
            {
                recording._frames[name] = Unpack(name, CameraFrame.LargestFile);
            }

            return recording;
        }
        catch (Exception problem) when (problem is InvalidDataException or JsonException or IOException)
        {
            throw Damaged(problem is JsonException ? $"Its {IndexName} cannot be read." : "It cannot be unpacked as a ZIP file.");
        }

        static InputException Damaged(string why) => new($"This is not a camera's recording, or it is damaged. {why}");
    }

    public void Add(long ms, BoardCommand command) => Add(new Moment(ms, Command: command.ToString()), 0);

    public void Add(long ms, CameraFrame frame)
    {
        // A frame is kept just as it came. To compress it again would change the result.
        byte[] bytes = frame.Source ?? frame.Greys.ToArray();
        string name = $"{_frames.Count:0000}.{(frame.Source is null ? "grey" : bytes[0] == 0xFF ? "jpg" : "png")}";
        if (Add(new Moment(ms, Frame: name, Width: frame.Source is null ? frame.Width : null), bytes.Length))
        {
            _frames[name] = bytes;
        }
    }

    public CameraFrame FrameAt(Moment moment)
    {
        byte[] bytes = _frames[moment.Frame!];
        return moment.Width is int width
            ? new CameraFrame(width, bytes.Length / Math.Max(1, width), bytes)
            : CameraFrame.Decode(bytes);
    }

    public byte[] ToFile()
    {
        var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            byte[] index = JsonSerializer.SerializeToUtf8Bytes(this, Json);
            foreach ((string name, byte[] bytes) in _frames.Prepend(new(IndexName, index)))
            {
                using Stream entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(bytes);
            }
        }

        return file.ToArray();
    }

    private bool Add(Moment moment, int bytes)
    {
        // A fifth is left for the index, and because packing can make a JPEG larger.
        _bytes += bytes;
        IsCutShort |= _bytes > LargestFile / 5 * 4 || Events.Count == MostEvents;
        if (!IsCutShort)
        {
            Events.Add(moment);
        }

        return !IsCutShort;
    }

    private bool IsWhole() =>
        this is { Plan: { Columns: <= LargestGlassSide, Rows: <= LargestGlassSide, LowestVolume: >= 0, HighestVolume: <= 63 } }
        && CameraJudge.CanJudge(Plan.Columns, Plan.Rows) && Plan.LowestVolume <= Plan.HighestVolume
        && CrosstalkPicture is not null && Plan.Fits(CrosstalkPicture) && Plan.Fits(RomText)
        && Events.Count <= MostEvents
        && Events.All(moment => moment is not null && (moment.Frame is null) != (moment.Command is null))
        && (Approved is null
            || (Approved.Glass is { } glass && (glass.Columns, glass.Rows) == (Plan.Columns, Plan.Rows) && glass.IsWhole()));

    /// <summary>A picture has been shown, or a frame has come.</summary>
    /// <param name="Width">Given only for a frame that is stored as bare grey levels.</param>
    internal sealed record Moment(long Ms, string? Command = null, string? Frame = null, int? Width = null);
}
