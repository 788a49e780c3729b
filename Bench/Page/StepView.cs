using CogFirmware.Display;
using CogFirmware.Station;

namespace CogFirmware.Bench.Page;

/// <summary>What the page shows of a step, or of the code.</summary>
/// <param name="simulated">The board whose glass is drawn on the page, or null where there is a real one to look at.</param>
internal sealed class StepView(Panel panel, ExpectedPictures pictures, SimulatedBoard? simulated)
{
    private readonly Step[] _steps = Steps.For(panel.HasFontRom);

    /// <summary>The name that an answer must give.</summary>
    public static string? NameOf(BoardStatus status) => status.State == BoardState.Code ? CheckName.Code : status.StepName;

    public object Of(BoardStatus status, IEnumerable<Defect> defects)
    {
        // The code has no expected picture: only the glass may show it.
        Step? step = status.State == BoardState.Code ? null : status.Step;
        return new
        {
            State = BoardStates.Name(status.State),
            Name = NameOf(status),
            Index = step is null ? _steps.Length : Array.FindIndex(_steps, known => known.Name == step.Name),
            Count = _steps.Length,
            status.Letters,
            status.CanGoBack,
            Title = step is null ? null : PageJson.Both(say => say.Step(step.Name)),
            Caption = step is null ? null : PageJson.Both(say => say.Caption(step)),
            Volume = step?.SweepsContrast == true ? status.Volume : null,
            Expected = step is null ? null : Dots(pictures.Of(step, status.Volume)),
            Glass = simulated is null ? null : Dots(simulated.Look()),
            VoltsFromBest = simulated is null ? 0 : Math.Round(simulated.Module.Controller.Volts - simulated.Module.BestVolts, 2),
            Defects = defects.Where(defect => defect.Class is not null)
                .Select(defect => PageJson.Both(say => say.Defect(defect))),
            HasDamage = defects.Any(defect => defect.Step is null),
        };
    }

    private static object Dots(Picture picture) => new { picture.Width, picture.Height, Pages = picture.ToPages() };
}
