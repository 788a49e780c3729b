namespace CogFirmware.Bench;

/// <summary>The pixels of a picture file. Its size and its indexer give them upright, as a viewer shows them.</summary>
/// <param name="Rgba">Red, green, blue and opacity for each pixel, row by row, as the file stores them.</param>
/// <param name="Orientation">How a viewer turns the stored pixels, as EXIF numbers it.</param>
/// <param name="FrameCount">More than 1 for an animation. These are the pixels of its first frame.</param>
public sealed record DecodedPicture(int StoredWidth, int StoredHeight, byte[] Rgba, int Orientation, int FrameCount)
{
    public int Width => Exif.ExchangesAxes(Orientation) ? StoredHeight : StoredWidth;

    public int Height => Exif.ExchangesAxes(Orientation) ? StoredWidth : StoredHeight;

    public ReadOnlySpan<byte> this[int x, int y]
    {
        get
        {
            (int column, int row) = Exif.StoredPlace(Orientation, x, y, StoredWidth - 1, StoredHeight - 1);
            return Rgba.AsSpan(4 * ((row * StoredWidth) + column), 4);
        }
    }
}
