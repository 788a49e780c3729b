using CogFirmware.Bench.Files;
using CogFirmware.Station;

namespace CogFirmware.Bench.Lots.Operators;

/// <summary>The commands that add to a unit which has been inspected. One that is refused throws, and changes nothing.</summary>
internal sealed class UnitEdits(LotWriter file, Terminal terminal)
{
    private const int LongestSerial = 100;
    private const int LongestText = 1000;

    private readonly Lot _lot = file.Lot;

    public static string CheckSerial(string serial) => Check(TypedText.Narrow(serial), LongestSerial);

    public static string CheckText(string text) => Check(text, LongestText);

    /// <summary>The latest record of the unit that a command names.</summary>
    public LotEntry UnitOf(UnitCommand command)
    {
        if (command.Number is { } number)
        {
            return _lot.Latest(number) ?? throw new OperatorSlip($"There is no unit {number}.");
        }

        return _lot.Entries.Count > 0 ? _lot.Entries[^1] : throw new OperatorSlip("No unit has been inspected yet.");
    }

    public void Note(UnitCommand command) =>
        file.Append(new NoteRecord(UnitOf(command).Number, Note: CheckText(TextOf(command, "note TEXT"))));

    public void Serial(UnitCommand command)
    {
        LotEntry unit = UnitOf(command);
        string serial = CheckSerial(TextOf(command, "serial TEXT"));
        if (_lot.Counted.FirstOrDefault(other => other.Number != unit.Number && other.Record.HasSerial(serial)) is { } twin)
        {
            terminal.Warn($"unit {twin.Number} has the same serial number.");
        }

        string before = unit.Title;
        file.Append(new NoteRecord(unit.Number, serial));
        terminal.Out.WriteLine($"{before} is now {_lot.Latest(unit.Number)!.Title}.");
    }

    public void Photo(UnitCommand command)
    {
        LotEntry unit = UnitOf(command);

        // A file that is dragged onto a terminal comes with quotes.
        string path = TextOf(command, "photo FILE").Trim('"', '\'');
        (string mediaType, byte[] bytes) = ReadPhoto(path);
        file.Append(new PhotoRecord(unit.Number, Path.GetFileName(path), mediaType, bytes));
        terminal.Out.WriteLine($"{unit.Title} now has {_lot.Latest(unit.Number)!.Photos.Count} photograph(s).");
    }

    /// <returns>The unit's number.</returns>
    public int Defect(UnitCommand command)
    {
        int number = UnitOf(command).Number;
        string[] words = command.Text.Split([' ', '\u3000'], 2, StringSplitOptions.TrimEntries);
        DefectKind? kind = TypedText.KindOf(TypedText.Narrow(words[0]).ToLowerInvariant());
        if (kind is null)
        {
            string kinds = string.Join(", ", TypedText.OperatorsKinds.Select(DefectKinds.Name));
            throw new OperatorSlip($"Name the kind of defect, as in '{command.Word} glass'. The kinds are: {kinds}.");
        }

        string? detail = words.Length == 2 ? CheckText(words[1]) : null;
        file.Append(new DefectRecord(number, TypedText.ClassOf(command.Word), Kind: kind, Detail: detail));
        Summarise(number);
        return number;
    }

    public void TakeBackDefect(int number)
    {
        file.Append(new BackRecord(number));
        Summarise(number);
    }

    public void Condemn(UnitCommand command)
    {
        int number = UnitOf(command).Number;
        LotEntry? error = _lot.Assessment.Open.LastOrDefault(open => open.Number == number && !open.Record.IsStop());
        if (error is null)
        {
            throw new OperatorSlip("Only a unit that has ended in an error can be condemned. "
                + "If it was stopped, inspect it again and fail it there.");
        }

        // In a version 1 file, another panel may have taken its number.
        bool hasLostItsNumber = _lot.CountedOf(number)?.Record.MayBe(error.Record.Serial) == false;
        file.Append(error.Record with
        {
            Number = hasLostItsNumber ? _lot.NextNumber : number,
            At = LotRecord.Now,
            Verdict = Verdict.Fail,
            Class = Grade.Major,
            FailedOn = UnitRecord.Condemned,
            Source = null,
        });
        terminal.Out.WriteLine(_lot.Entries[^1].Summary());
    }

    public void Withdraw(UnitCommand command)
    {
        LotEntry unit = UnitOf(command);
        if (!_lot.Assessment.Open.Any(open => open.Number == unit.Number))
        {
            throw new OperatorSlip("Only a unit that ended in an error, or was stopped, can be withdrawn.");
        }

        file.Append(new WithdrawRecord(unit.Number, LotRecord.Now, ReasonOf(command)));
        terminal.Out.WriteLine($"That inspection of unit {unit.Number} is withdrawn. The report shows it, with your reason.");
    }

    public void Keep(UnitCommand command)
    {
        Mark dropped = DroppedDefectOf(command);
        if (dropped.Defect?.Class is null)
        {
            throw new OperatorSlip($"That defect has no class. Give one, as in: minor #{dropped.Entry.Number} other");
        }

        file.Append(DefectRecord.Of(dropped.Entry.Number, dropped.Defect));
        Summarise(dropped.Entry.Number);
    }

    public void Why(UnitCommand command) =>
        file.Append(new ReasonRecord(DroppedDefectOf(command).Entry.Number, ReasonOf(command)));

    private static string Check(string text, int longest) => text.Length <= longest
        ? text
        : throw new OperatorSlip($"That has {text.Length} characters, and may have at most {longest}.");

    private static string TextOf(UnitCommand command, string usage) =>
        command.Text != "" ? command.Text : throw new OperatorSlip($"Type: {usage}");

    private static string ReasonOf(UnitCommand command)
    {
        if (command.Text == "" || TypedText.IsLikeSerial(command.Text))
        {
            throw new OperatorSlip($"Give the reason in words, as in: {command.Word} 3 the cable was loose");
        }

        return CheckText(command.Text);
    }

    private static (string MediaType, byte[] Bytes) ReadPhoto(string path)
    {
        try
        {
            return PhotoFile.Read(path);
        }
        catch (InputException problem)
        {
            throw new OperatorSlip(Terminal.Printable(problem.Message));
        }
    }

    private Mark DroppedDefectOf(UnitCommand command)
    {
        int number = UnitOf(command).Number;
        return _lot.Assessment.DroppedDefectOf(number) ?? throw new OperatorSlip($"No defect of unit {number} is in doubt.");
    }

    private void Summarise(int number) => terminal.Out.WriteLine((_lot.CountedOf(number) ?? _lot.Latest(number))?.Summary());
}
