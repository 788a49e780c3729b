namespace CogFirmware.Bench.Camera;

/// <summary>Reads frames from files, and names the file in each refusal.</summary>
internal static class FrameFiles
{
    private static readonly string[] Endings = [".jpg", ".jpeg", ".png"];

    public static Dictionary<string, CameraFrame> ReadUnit(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException($"There is no folder '{folder}'.");
        }

        string[] files = Directory.GetFiles(folder);
        string PathOf(string name) => files
            .Where(file => Endings.Any(end => Path.GetFileName(file).Equals(name + end, StringComparison.OrdinalIgnoreCase)))
            .ToArray() switch
        {
            [string only] => only,
            [] => throw new InputException(
                $"'{folder}' has no {name}.jpg or {name}.png. 'cog camera patterns' writes the pictures to photograph."),
            _ => throw new InputException($"'{folder}' has more than one frame of {name}. Keep only the one to judge."),
        };
        return CameraPattern.All.ToDictionary(pattern => pattern.Name, pattern => Read(PathOf(pattern.Name)));
    }

    public static CameraFrame Read(string path)
    {
        byte[] file = InputFile.ReadBytes(path, "a frame", CameraFrame.LargestFile);
        try
        {
            return CameraFrame.Decode(file);
        }
        catch (InputException problem)
        {
            throw new InputException($"Cannot read '{path}'. {problem.Message}");
        }
    }
}
