using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>What the glass shows in each phase of an inspection.</summary>
internal static class InspectionScreen
{
    /// <summary>The dots that a code takes at its smallest: four digits of the small font.</summary>
    public const int CodeWidth = 24;

    private const int MostEnlargement = 4;

    public static void Draw(Inspection inspection, Canvas canvas, FontRom? rom)
    {
        Step step = inspection.Unit.Step;
        canvas.Clear();
        switch (inspection.Phase)
        {
            case Phase.Caption:
                Patterns.Message(canvas, inspection.Heading + "\n" + step.Caption);
                break;
            case Phase.Step:
                step.Draw(canvas, rom, inspection.Volume);
                break;
            case Phase.Picture:
                inspection.Picture?.Draw(canvas, rom);
                break;
            case Phase.Offer:
                string offer = "Failed " + step.Name + "\nFind the bad line?\ntap: no   hold: yes";
                Patterns.Message(canvas, offer, brief: "Hold to find the line");
                break;
            case Phase.Walk:
                inspection.Walker.Line.Draw(canvas);
                break;
            case Phase.Classify:
                string? line = inspection.MarkedLine?.Name;
                string question = "Failed " + step.Name + "\n" + line + "\ntap: major\nhold: minor";
                Patterns.Message(canvas, question, brief: "tap:major hold:minor");
                break;
            case Phase.Code:
                DrawCode(inspection.Unit.Code, canvas);
                break;
            case Phase.Unsaved:
                const string Unsaved = "The PC has not saved\nthe last result.\nReconnect it, or hold\nthe key to go on.";
                Patterns.Message(canvas, Unsaved, brief: "Not saved: check PC");
                break;
            default:
                DrawVerdict(inspection.Unit, inspection.ResultLog.Tally, canvas);
                break;
        }
    }

    private static void DrawCode(int code, Canvas canvas)
    {
        int times = MostEnlargement;
        while (times > 1 && (times * CodeWidth > canvas.Width || times * 8 > canvas.Height))
        {
            times--;
        }

        Font font = Fonts.Ascii5x7.Enlarged(times);
        canvas.DrawText(code.ToString(), font, canvas.Width / 2, (canvas.Height - font.Height) / 2, Blend.Opaque, Align.Center);
    }

    private static void DrawVerdict(UnitResult unit, string tally, Canvas canvas)
    {
        string title = unit.Verdict.Name();
        string detail = "Unplug when blank.";
        if (unit.Verdict == Verdict.Fail)
        {
            title += " " + unit.Worst.Name();
            detail = unit.FailedOn + " " + unit.Line?.Name;
        }

        if (canvas.Height < 32)
        {
            Patterns.Message(canvas, title.ToUpper() + "\n" + (unit.Why ?? detail).Trim() + "\n" + tally);
            return;
        }

        Font small = Fonts.Ascii5x7;
        string lines = small.Wrap((unit.Why ?? detail).Trim(), canvas.Width);
        int middle = canvas.Width / 2;
        canvas.DrawText(title.ToUpper(), Patterns.LargeFont(), middle, 0, Blend.Opaque, Align.Center);
        canvas.DrawText(lines, small, middle, canvas.Height >= 40 ? 24 : 16, Blend.Opaque, Align.Center);

        // The tally has the last line, however long the detail is.
        int lastLine = canvas.Height - 8;
        canvas.FillRectangle(0, lastLine, canvas.Width, 8, Ink.Clear);
        canvas.DrawText(tally, small, middle, lastLine, Blend.Opaque, Align.Center);
    }
}
