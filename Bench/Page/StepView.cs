using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>What the page shows of a step, or of the code.</summary>
internal sealed record StepView(
    BoardState State, string? Name, int Index, int Count, string? Letters, bool CanGoBack, Both? Title, Both? Caption,
    int? Volume, Dots? Expected, Dots? Glass, double VoltsFromBest, IEnumerable<Both> Defects, bool HasDamage)
{
    /// <summary>The defect that ends the unit once it is confirmed.</summary>
    public HeldDefectView? Held { get; init; }

    /// <summary>The name that an answer must give.</summary>
    public static string? NameOf(BoardStatus status) => status.State == BoardState.Code ? CheckName.Code : status.StepName;

    /// <param name="simulated">The board whose glass is drawn on the page, or null where there is a real one to look at.</param>
    public static StepView Of(Lot lot, BoardStatus status, ExpectedPictures pictures, SimulatedBoard? simulated)
    {
        Step[] steps = Steps.For(lot.Module.Panel.HasFontRom);
        IEnumerable<Defect> defects = lot.Attempt?.KeptDefects ?? [];

        // The code has no expected picture: only the glass may show it.
        Step? step = status.State == BoardState.Code ? null : status.Step;

        // The sweep may have moved on since the board gave its status.
        int? volume = simulated is not null && step?.SweepsContrast == true
            ? simulated.Module.Controller.Registers.Volume
            : status.Volume;
        return new(
            status.State,
            NameOf(status),
            Index: step is null ? steps.Length : Array.FindIndex(steps, known => known.Name == step.Name),
            Count: steps.Length,
            status.Letters,
            status.CanGoBack,
            Title: step is null ? null : Both.Of(say => say.Step(step.Name)),
            Caption: step is null ? null : Both.Of(say => say.Caption(step)),
            Volume: step?.SweepsContrast == true && status.Volume is not null ? volume : null,
            Expected: step is null ? null : Dots.Of(pictures.Of(step, volume)),
            Glass: simulated is null ? null : Dots.Of(simulated.Look()),
            VoltsFromBest: simulated is null ? 0 : Math.Round(simulated.Module.Controller.Volts - simulated.Module.BestVolts, 2),
            Defects: defects.Where(defect => defect.Class is not null).Select(defect => Both.Of(say => say.Defect(defect))),
            HasDamage: defects.Any(defect => defect.Step is null));
    }
}

/// <param name="Raised">Says that its kind has made it major.</param>
internal sealed record HeldDefectView(Both Defect, Both Raised)
{
    public static HeldDefectView? Of(Defect? defect) =>
        defect is null ? null : new(Both.Of(say => say.Defect(defect)), Both.Of(say => say.Raised(defect)));
}

internal sealed record Dots(int Width, int Height, byte[] Pages)
{
    public static Dots Of(Picture picture) => new(picture.Width, picture.Height, picture.ToPages());
}
