using System.CommandLine;
using System.Drawing;

namespace CogFirmware.Bench.Converters;

public sealed class ImageCommand
{
    private const int LargestEnlarged = 1024;

    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A PNG, JPEG, GIF, BMP, PBM or XBM; or C or C# source with a picture or a table of glyphs.",
    };

    private readonly ArrayOptions _array = new();

    private readonly Option<int> _threshold = new("--threshold")
    {
        Description = "The brightness, 1 to 255, below which a pixel is dark.",
        HelpName = "N",
        DefaultValueFactory = _ => 128,
    };

    private readonly Option<bool> _invert = new("--invert")
    {
        Description = "Exchanges dark and light. What is transparent stays blank.",
    };

    private readonly Option<bool> _dither = new("--dither") { Description = "Shows greys as a scatter of dots." };
    private readonly Option<string> _output = SharedOptions.Out("The file to write: .pbm, .png, or .cs for the firmware.");

    public static CogCommand Create(Terminal terminal)
    {
        const string Example = "cog image logo.c --size 128x64 --layout pages --out Logo.cs";
        var image = new ImageCommand();
        var command = new CogCommand("image", "Converts a picture.", Example) { image._file };
        foreach (Option option in image._array.All.Concat([image._threshold, image._dither, image._invert, image._output]))
        {
            command.Add(option);
        }

        command.SetAction(given => image.Run(given, terminal));
        return command;
    }

    private void Run(ParseResult given, Terminal terminal)
    {
        string from = given.GetRequiredValue(_file);
        string to = given.GetRequiredValue(_output);
        string format = OutputFile.Format(to, ".pbm", ".png", ".cs");
        OutputFile.RefuseToReplace(to, from);
        ArrayReader arrays = _array.CreateReader(given);
        Flip flip = _array.ReadFlip(given);
        int threshold = given.GetValue(_threshold);
        if (threshold is < 1 or > 255)
        {
            throw new InputException("--threshold must be 1 to 255.");
        }

        var reducer = new ColourReducer(threshold, given.GetValue(_dither), given.GetValue(_invert));
        Picture[] parts = [.. Read(from, reducer, arrays, terminal).Select(flip.Apply)];
        Picture picture = GlyphSheet.Arrange(parts, format == ".png" ? LargestEnlarged : Picture.MaxSide);
        byte[] contents = format switch
        {
            ".pbm" => Pbm.Write(picture),
            ".cs" => FirmwareSource.Bitmap(picture, from, to),
            _ => EnlargedPng(picture),
        };
        OutputFile.Write(to, contents);
        if (picture.IsPlain)
        {
            terminal.Warn($"every dot is {(picture[0, 0] ? "dark" : "light")}. Try --invert, --threshold or --dither.");
        }

        if (parts.Length > 1)
        {
            terminal.Error.WriteLine($"The array holds {parts.Length} glyphs, which are placed side by side.");
        }

        terminal.Out.WriteLine($"Wrote {picture.Width}x{picture.Height} dots to {to}");
    }

    private static byte[] EnlargedPng(Picture picture)
    {
        if (Math.Max(picture.Width, picture.Height) > LargestEnlarged)
        {
            throw new InputException($"A .png is enlarged, so it takes at most {LargestEnlarged} dots each way. Write a .pbm.");
        }

        return LcdPainter.Paint(picture).ToPng();
    }

    // The first bytes of the file decide its format. Its name does not matter.
    private static IEnumerable<Picture> Read(string path, ColourReducer reducer, ArrayReader arrays, Terminal terminal)
    {
        byte[] bytes = InputFile.ReadBytes(path, "a picture", 32 * InputFile.MiB);
        Picture InvertIfAsked(Picture picture) =>
            reducer.Invert ? new Picture(picture.Width, picture.Height, (x, y) => !picture[x, y]) : picture;
        if (PictureDecoder.Recognises(bytes))
        {
            DecodedPicture image = PictureDecoder.Read(bytes, Picture.CheckSize);
            if (image.FrameCount > 1)
            {
                terminal.Warn($"the GIF has {image.FrameCount} frames, and only the first is used.");
            }

            return [CheckSize(reducer.Reduce(image), arrays.Size)];
        }

        switch (bytes)
        {
            case [(byte)'P', (byte)'4', <= (byte)' ' and not 0 or (byte)'#', ..]:
                return [CheckSize(InvertIfAsked(Pbm.ReadBinary(bytes)), arrays.Size)];
            case [(byte)'P', >= (byte)'2' and <= (byte)'7', <= (byte)' ', ..]:
                throw new InputException($"{path} is a PGM or PPM, which cog does not read. Save it as a PNG.");
        }

        string text = InputFile.Decode(bytes)
            ?? throw new InputException($"{path} is not a PNG, JPEG, GIF, BMP, PBM, XBM or C source.");
        string trimmed = text.TrimStart();
        bool isTextPbm = trimmed is ['P' or 'p', '1', <= ' ' or '#', ..];
        if (isTextPbm)
        {
            return [CheckSize(InvertIfAsked(Pbm.ReadText(trimmed)), arrays.Size)];
        }

        List<ArrayEntry> glyphs = arrays.Read(path, text, terminal);
        if (glyphs[0].OneIsLight)
        {
            terminal.Error.WriteLine("In image2cpp's arrays 1 is bright, so it becomes a light dot. --invert makes it dark.");
        }

        return glyphs.Select(glyph => InvertIfAsked(glyph.Decode()));
    }

    private static Picture CheckSize(Picture picture, Size? wanted)
    {
        if (wanted is Size size && size != new Size(picture.Width, picture.Height))
        {
            throw new InputException($"The picture is {picture.Width}x{picture.Height}, not {size.Width}x{size.Height}. "
                + "cog does not resize; leave --size out.");
        }

        return picture;
    }
}
