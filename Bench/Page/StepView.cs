using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>What the page shows of a step, or of the code.</summary>
internal sealed record StepView(
    BoardState State, string? Name, int Index, int Count, string? Letters, bool CanGoBack, Both? Title, Both? Caption,
    int? Volume, Dots? Expected, Dots? Glass, double VoltsFromBest, IEnumerable<Both> Defects, bool HasDamage)
{
    /// <summary>The name that an answer must give.</summary>
    public static string? NameOf(BoardStatus status) => status.State == BoardState.Code ? CheckName.Code : status.StepName;

    /// <param name="simulated">The board whose glass is drawn on the page, or null where there is a real one to look at.</param>
    public static StepView Of(Lot lot, BoardStatus status, ExpectedPictures pictures, SimulatedBoard? simulated)
    {
        Step[] steps = Steps.For(lot.Module.Panel.HasFontRom);
        IEnumerable<Defect> defects = lot.Attempt?.KeptDefects ?? [];

        // The code has no expected picture: only the glass may show it.
        Step? step = status.State == BoardState.Code ? null : status.Step;
        return new(
            status.State,
            NameOf(status),
            Index: step is null ? steps.Length : Array.FindIndex(steps, known => known.Name == step.Name),
            Count: steps.Length,
            status.Letters,
            status.CanGoBack,
            Title: step is null ? null : Both.Of(say => say.Step(step.Name)),
            Caption: step is null ? null : Both.Of(say => say.Caption(step)),
            Volume: step?.SweepsContrast == true ? status.Volume : null,
            Expected: step is null ? null : Dots.Of(pictures.Of(step, status.Volume)),
            Glass: simulated is null ? null : Dots.Of(simulated.Look()),
            VoltsFromBest: simulated is null ? 0 : Math.Round(simulated.Module.Controller.Volts - simulated.Module.BestVolts, 2),
            Defects: defects.Where(defect => defect.Class is not null).Select(defect => Both.Of(say => say.Defect(defect))),
            HasDamage: defects.Any(defect => defect.Step is null));
    }
}

internal sealed record Dots(int Width, int Height, byte[] Pages)
{
    public static Dots Of(Picture picture) => new(picture.Width, picture.Height, picture.ToPages());
}
