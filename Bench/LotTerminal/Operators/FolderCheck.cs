namespace CogFirmware.Bench.LotTerminal;

/// <summary>Points out what the folder's other lots know of a lot and its panels, and stores that for the report.</summary>
/// <param name="path">The lot file.</param>
internal sealed class FolderCheck(LotWriter file, string path, bool isSimulated, Terminal terminal)
{
    private readonly Lot _lot = file.Lot;
    private FolderMemory? _memory;

    private FolderMemory Memory => _memory ??= Read();

    public static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    /// <summary>Called as each unit begins.</summary>
    /// <returns>The sentences for the operator.</returns>
    public string[] Of(BeginRecord unit) => [.. OfPapers(), .. unit.Serial is null ? [] : OfSerial(unit.Serial)];

    public string[] OfSerial(string serial)
    {
        var edits = new UnitEdits(file, new SerialNumbers(_lot));
        return [.. edits.PointOut(serial, Memory, isSimulated).Select(Words.English.Earlier)];
    }

    // Only with its first unit does a lot become real or simulated.
    private string[] OfPapers()
    {
        bool isOpenQuestion = _lot.Entries.Count == 0 && _lot.Earlier is { All: [], Denial: null }
            && (_lot.Header.Order ?? _lot.Header.DateCode) is not null;
        if (!isOpenQuestion || Memory.RefusedWithPapersOf(_lot.Header, _lot.Module.Name, isSimulated) is not { } refused)
        {
            return [];
        }

        var earlier = EarlierLotRecord.Of(refused);
        file.Append(earlier);
        return [Words.English.Earlier(earlier)];
    }

    private FolderMemory Read()
    {
        var others = FolderHistory.Beside(_lot, FolderOf(path));
        if (others.NotRead is [string first, ..] files)
        {
            terminal.Warn($"{files.Count} of the folder's lot files are too large or damaged, such as "
                + $"{UserText.Printable(first)}. A panel that failed there is not pointed out. Ask 'cog lot history --serial'.");
        }

        return others.Memory;
    }
}
