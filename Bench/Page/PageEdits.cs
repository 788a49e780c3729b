namespace CogFirmware.Bench.Page;

/// <summary>The requests that change a lot between units. They need no board. <see cref="UnitEdits"/> has the rules.</summary>
internal sealed class PageEdits(LotWriter file, Func<FolderMemory> otherLots, bool isSimulated)
{
    private readonly SerialNumbers _serials = new(file.Lot);
    private readonly UnitEdits _edits = new(file, new SerialNumbers(file.Lot));

    /// <returns>The change that the request asks for, or null if it asks for something else.</returns>
    public Action? Find(Request request)
    {
        LotEntry Unit() => _edits.UnitOf(request.Unit ?? 0);
        return request switch
        {
            Do.Note note => () => _edits.Note(Unit(), note.RequiredText()),
            Do.Serial serial => () => Correct(Unit(), _serials.CheckTyped(serial.RequiredText())),
            Do.Defect seen => () => _edits.Defect(Unit(), seen.RequiredClass(), seen.RequiredKind(), seen.TextOrNull()),
            NewPhoto photo => () => _edits.Photo(Unit(), photo.Name, photo.File.MediaType, photo.File.Bytes),
            Do.Unphoto => () => _edits.TakeBackPhoto(Unit()),
            Do.Condemn => () => _edits.Condemn(Unit()),
            Do.Withdraw withdraw => () => _edits.Withdraw(Unit(), withdraw.Text),
            Do.NotResubmitted denial => () => _edits.DenyResubmission(denial.Text),
            Do.Decide decide => () => Decide(decide),
            _ => null,
        };
    }

    /// <summary>Stores what the folder's other lots have against the panel with this serial number.</summary>
    public void PointOut(string? serial)
    {
        if (serial is not null)
        {
            _edits.PointOut(serial, otherLots(), isSimulated);
        }
    }

    /// <summary>Stores an approved unit, with what the folder's earlier lots have measured.</summary>
    public void Record(ApprovedRecord approved)
    {
        const int MostEarlierLots = 5;
        LotContrast[] earlier = [.. otherLots().ContrastBefore(file.Lot, isSimulated, MostEarlierLots)];
        file.Append(approved with { EarlierLots = earlier.Length == 0 ? null : earlier });
    }

    private void Correct(LotEntry unit, string serial)
    {
        _edits.Serial(unit, serial);
        PointOut(serial);
    }

    private void Decide(Do.Decide request)
    {
        var record = new DecisionRecord(
            LotRecord.Now,
            request.Decision is Decision.Accept or Decision.Reject ? request.Decision.Value : throw new Refusal("bad-request"),
            request.Name == "" ? throw new Refusal("needs-name") : request.Name,
            request.Text == "" ? throw new Refusal("needs-reason") : request.Text);

        // A unit that was cut off may hold a defect, which the decision must be made with.
        file.RecordCutOffUnitIfItCounts();
        file.Append(record);
    }
}
