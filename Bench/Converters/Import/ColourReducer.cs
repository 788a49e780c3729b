namespace CogFirmware.Bench.Converters;

/// <summary>Reduces a PNG, JPEG, GIF or BMP to dots.</summary>
/// <param name="Threshold">The brightness, 1 to 255, below which a pixel is dark.</param>
internal sealed record ColourReducer(int Threshold, bool Dither, bool Invert)
{
    public Picture Reduce(DecodedPicture image)
    {
        // Floyd-Steinberg dithering carries each dot's error to this row and the next. Picture asks for its dots row by row.
        var errors = new float[2, image.Width + 2];
        return new Picture(image.Width, image.Height, (x, y) =>
        {
            ReadOnlySpan<byte> pixel = image[x, y];
            float brightness = ((299 * pixel[0]) + (587 * pixel[1]) + (114 * pixel[2])) / 1000f;

            // Inverted first, so that what is transparent stays blank either way.
            float ink = Invert ? brightness : 255 - brightness;
            byte opacity = pixel[3];
            float level = 255 - (ink * opacity / 255) + errors[y % 2, x + 1];
            int darkBelow = Invert ? 256 - Threshold : Threshold;
            bool dark = opacity > 0 && level < darkBelow - 0.5f;
            int shownLevel = dark ? 0 : 255;
            float error = Dither && opacity > 0 ? (level - shownLevel) / 16 : 0;
            errors[y % 2, x + 1] = 0;
            errors[y % 2, x + 2] += x + 1 < image.Width ? 7 * error : 0;
            errors[1 - (y % 2), x] += 3 * error;
            errors[1 - (y % 2), x + 1] += 5 * error;
            errors[1 - (y % 2), x + 2] += error;
            return dark;
        });
    }
}
