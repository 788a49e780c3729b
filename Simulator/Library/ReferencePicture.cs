using CogFirmware.Simulator.Pictures;

namespace CogFirmware.Simulator;

/// <summary>The stored picture that a test compares the glass with.</summary>
internal sealed class ReferencePicture
{
    private readonly string _path;
    private readonly string _actualPath;

    public ReferencePicture(string path)
    {
        string extension = StoredPicture.IsPng(path) ? ".actual.png" : ".actual.pbm";
        _path = Path.GetFullPath(path);
        _actualPath = Path.ChangeExtension(_path, extension);
    }

    public void AssertEquals(Picture glass)
    {
        string? problem = Compare(glass);
        if (problem is not null)
        {
            throw new SimulatedPanelException($"{problem}\n{Offer(glass)}");
        }
    }

    private string? Compare(Picture glass)
    {
        if (!File.Exists(_path))
        {
            return $"There is no picture {_path} to compare the glass with.";
        }

        try
        {
            Picture stored = StoredPicture.Read(_path);
            if (stored.Width != glass.Width || stored.Height != glass.Height)
            {
                return $"{_path} has {stored.Width}x{stored.Height} dots, and the glass has {glass.Width}x{glass.Height}.";
            }

            string? difference = PictureDifference.Describe(stored, glass);
            return difference is null ? null : $"The glass does not show {_path}. {difference}";
        }
        catch (InvalidDataException problem)
        {
            return $"Cannot read {_path}. {problem.Message}";
        }
    }

    // A folder that cannot be written must not hide the difference.
    private string Offer(Picture glass)
    {
        try
        {
            StoredPicture.Write(_actualPath, glass);
            return $"The glass is saved as {_actualPath}. If it looks right, rename it to {Path.GetFileName(_path)}.";
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return $"The glass could not be saved as {_actualPath}. SimulatedPanel.Save makes such a picture.";
        }
    }
}
