namespace CogFirmware.Bench.Page;

/// <summary>The requests that change a lot between units. They need no board. <see cref="UnitEdits"/> has the rules.</summary>
internal sealed class PageEdits(LotWriter file)
{
    private readonly UnitEdits _edits = new(file, new SerialNumbers(file.Lot));

    /// <returns>The change that the request asks for, or null if it asks for something else.</returns>
    public Action? Find(PageRequest request)
    {
        LotEntry Unit() => _edits.UnitOf(request.Unit ?? 0);
        return request.Do switch
        {
            "note" => () => _edits.Note(Unit(), request.RequiredText()),
            "serial" => () => _edits.Serial(Unit(), request.RequiredText()),
            "defect" => () =>
                _edits.Defect(Unit(), request.RequiredClass(), request.Kind ?? DefectKind.Other, request.TextOrNull()),
            "photo" when request.Photo is var (type, bytes) => () => _edits.Photo(Unit(), request.Name, type, bytes),
            "unphoto" => () => _edits.TakeBackPhoto(Unit()),
            "condemn" => () => _edits.Condemn(Unit()),
            "withdraw" => () => _edits.Withdraw(Unit(), request.Text),
            "decide" => () => Decide(request),
            _ => null,
        };
    }

    private void Decide(PageRequest request)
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
