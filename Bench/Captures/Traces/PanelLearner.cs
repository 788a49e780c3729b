using CogFirmware.Display;
using CogFirmware.Simulator;

namespace CogFirmware.Bench.Captures;

/// <summary>Works out the panel file that a working driver's traffic implies.</summary>
/// <param name="play">Plays the traffic to a module.</param>
/// <param name="terminal">Takes warnings of what the traffic does not show, and of what a panel file cannot hold.</param>
internal sealed class PanelLearner(Func<ModuleChoice, Replay> play, Terminal terminal)
{
    // The glass of the modules that we know shows nothing below about this V0.
    private const double LeastVoltsThatShow = 6;

    // What a reset selects on the ST7567 family and the UC1701.
    private const int MiddleRatio = 4;

    private static readonly string[] CommandsThatItLacks = [RuleLog.UndefinedCommand, RuleLog.TestCommand];
    private static readonly string[] SignsOfAnotherChip = [.. CommandsThatItLacks, RuleLog.PastLastColumn];

    public static ModuleChoice UsualStart { get; } = new(Panel.Cog12864C378.Name, Panel.Cog12864C378);

    public ModuleChoice Learn(ModuleChoice start, string name)
    {
        (ModuleChoice basis, Replay replay) = FindChip(start);
        DriverSettings last = replay.LastDriven ?? throw new InputException(
            "Nothing can be learned, because this traffic never lights the glass on any controller that cog knows. "
            + "Record from power-up until a picture shows. Without --learn, cog says why the glass stays blank.");

        // The start line comes from the first picture, before any scrolling. The contrast is the one that the driver settled on.
        DriverSettings first = replay.FirstShown ?? last;
        RamWindow window = replay.GlassWritten(first) ?? AssumeWindow(basis.Panel, first);

        // It starts from the known module, so that the rotated values of a panel file do not outlive the upright ones.
        var panel = new Panel(Panel.Find(basis.Panel.Name)!)
        {
            Controller = basis.Panel.Controller,
            HasResetPin = basis.Panel.HasResetPin,
            HasFontRom = basis.Panel.HasFontRom,
            Width = window.Width,
            Height = window.Height,
            ColumnOffset = window.Column,
            StartLine = window.StartLineFromPage0(first.StartLine),
            MirrorColumns = first.ColumnsReversed,
            MirrorRows = first.RowsReversed,
            Bias = (Bias)last.Bias,
            Ratio = last.HasRatio ? last.Ratio : GuessRatio(replay.Module.Spec.Chip, last.Volume),
            Volume = last.Volume,
        };
        try
        {
            panel.Validate();
        }
        catch (ArgumentException problem)
        {
            throw new InputException($"This traffic gives no usable panel file. {Failure.Why(problem)}");
        }

        WarnOfWhatIsLeftOut(last);
        return new ModuleChoice(name, panel, replay.I2cAddress);
    }

    // Fewer is better. A chip that the traffic never lights is worse than any that it does.
    private static int Misfit(Replay replay) =>
        replay.LastDriven is null ? int.MaxValue : SignsOfAnotherChip.Count(replay.Counts.ContainsKey);

    private static IEnumerable<ModuleChoice> OtherChips(ModuleChoice start)
    {
        // Each keeps the size of its own module, in case the traffic shows none.
        Panel[] panels =
        [
            Panel.Cog12864C378,
            new Panel(Panel.Cog12832Tm550) { Height = 64 },
            new Panel(Panel.Cog12864C378) { Controller = Controller.Uc1701 },
            Panel.Cog19264,
        ];
        return from panel in panels
               where panel.Controller != start.Panel.Controller
               select new ModuleChoice(panel.Name, panel);
    }

    private (ModuleChoice Module, Replay Replay) FindChip(ModuleChoice start)
    {
        (ModuleChoice Module, Replay Replay) best = (start, play(start));
        foreach (ModuleChoice other in OtherChips(start).TakeWhile(_ => Misfit(best.Replay) > 0))
        {
            Replay replay = play(other);
            if (Misfit(replay) < Misfit(best.Replay))
            {
                best = (other, replay);
            }
        }

        if (best.Module != start)
        {
            string found = best.Module.Panel.Controller.Name;
            string given = start.Panel.Controller.Name;
            terminal.Warn($"this traffic fits the {found} better than the {given}, so the file names it.");
        }

        if (best.Replay is { LastDriven: not null, IsUnsure: false } && CommandsThatItLacks.Any(best.Replay.Counts.ContainsKey))
        {
            terminal.Warn($"this traffic has commands that the {best.Module.Panel.Controller.Name} lacks, and no chip that cog "
                + "knows fits it better. If it is for another kind of controller, such as an SSD1306, the file is of no use.");
        }

        return best;
    }

    // The driver lights its glass. If this chip's reset value could not do that, the real chip is one with another value.
    private int GuessRatio(Chip chip, int volume)
    {
        int ratio = chip.Volts(chip.RatioCodeAfterReset, volume) < LeastVoltsThatShow ? MiddleRatio : chip.RatioCodeAfterReset;
        terminal.Warn("the driver sends no ratio (0x20 to 0x27), and its reset value depends on the chip. "
            + $"The file's ratio of {ratio} is a guess. Raise it if the glass is pale, and lower it if the glass is dark.");
        return ratio;
    }

    private RamWindow AssumeWindow(Panel basis, DriverSettings settings)
    {
        terminal.Warn($"the driver sends no whole frame, so the size and the offset are those of {basis.Name}. "
            + "To learn them, record it while it draws a border round the glass.");
        int column = settings.ColumnsReversed == basis.MirrorColumns ? basis.ColumnOffset : basis.RotatedColumnOffset;
        return new RamWindow(column, basis.Width, Page: 0, (basis.Height + 7) / 8);
    }

    private void WarnOfWhatIsLeftOut(DriverSettings settings)
    {
        if (settings.Booster != 0)
        {
            terminal.Warn("the driver also sets the booster (0xF8), which a panel file cannot hold. The glass may be paler.");
        }

        if (settings.CommandedRows != 0)
        {
            terminal.Warn($"the driver also sets a duty of {settings.CommandedRows} rows, which a panel file cannot hold.");
        }
    }
}
