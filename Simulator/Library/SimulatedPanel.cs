using CogFirmware.Display;
using CogFirmware.Simulator.Pictures;

namespace CogFirmware.Simulator;

/// <summary>
/// A module for your own program to drive on the desktop. Give <see cref="Bus"/> and <see cref="Clock"/> to a
/// <see cref="CogDisplay"/>, and then look at the glass. Dots count from the top left corner of the glass as you see it.
/// To see a turned picture upright, set <see cref="Portrait"/> and <see cref="Rotated"/> as on the display.
/// </summary>
public sealed class SimulatedPanel
{
    private readonly Panel _panel;
    private readonly SimulatedWires _wires;

    /// <summary>Makes a module that has just been given power.</summary>
    /// <param name="panel">A known module, or a profile of your own. The simulator assumes that your profile is right.</param>
    /// <param name="bus">How the module is connected.</param>
    /// <exception cref="ArgumentException">The profile is not valid, or the module does not have this bus.</exception>
    public SimulatedPanel(Panel panel, BusKind bus = BusKind.Spi)
    {
        ArgumentNullException.ThrowIfNull(panel);
        panel.Validate();
        if (!Enum.IsDefined(bus))
        {
            throw new ArgumentException("Give exactly one kind of bus.", nameof(bus));
        }

        panel.ValidateBus(bus, clockHz: 0);
        _panel = panel;
        _wires = new SimulatedWires(SpecOf(panel), bus) { SpiHz = Math.Min(SpiDisplayBus.DefaultClockHz, panel.MaxSpiHz) };
        byte[] rom = StandInRomImage.Load();
        _wires.Module.Rom.Contents = address => rom[address];
        Bus = _wires.OpenBus();
    }

    /// <summary>The driver's real bus, whose wires lead to this module.</summary>
    public DisplayBus Bus { get; }

    /// <summary>A clock that does not really wait. The module sees time pass only through it.</summary>
    public Clock Clock => _wires.Clock;

    /// <summary>The font ROM. It is a stand-in made from free fonts, so its glyphs differ in shape from the chip's.</summary>
    /// <exception cref="InvalidOperationException">The module has no font ROM.</exception>
    public FontRom Rom => _panel.HasFontRom
        ? _wires.Rom
        : throw new InvalidOperationException(
            $"{_panel.Name} has no font ROM. If your board has one, simulate new Panel(panel) {{ HasFontRom = true }}.");

    /// <summary>
    /// Whether you look at the module turned by 90°, so that the picture of a display with <see cref="CogDisplay.Portrait"/>
    /// is upright. It holds for all that shows, saves, reads or asserts the glass. The module itself does not change.
    /// </summary>
    public bool Portrait { get; set; }

    /// <summary>
    /// Whether you look at the module turned by 180°, so that the picture of a display with <see cref="CogDisplay.Rotated"/>
    /// is upright. It adds to <see cref="Portrait"/>.
    /// </summary>
    public bool Rotated { get; set; }

    /// <summary>The datasheet rules that have been broken so far, in order, each as "rule: what happened".</summary>
    public IReadOnlyList<string> BrokenRules => _wires.Module.Rules.ToArray();

    private static bool HasTerminal => !Console.IsInputRedirected && !Console.IsOutputRedirected;

    /// <summary>Whether a dot of the glass is dark. A dot outside the glass is light.</summary>
    /// <param name="x">The column, from 0 at the left.</param>
    /// <param name="y">The row, from 0 at the top.</param>
    /// <returns>True if it is dark.</returns>
    public bool GetPixel(int x, int y) => Look()[x, y];

    /// <summary>Saves the glass, at its best contrast. Creates the folder if needed, and replaces an older file.</summary>
    /// <param name="path">A .png, which looks like the LCD, or a .pbm, which has one pixel for each dot.</param>
    /// <exception cref="ArgumentException">The path has another extension.</exception>
    public void Save(string path) => StoredPicture.Write(path, Look());

    /// <summary>
    /// Runs your program and shows the glass live in the terminal, until q, Escape or Ctrl+C is typed.
    /// If input or output is not a terminal, it runs one step, prints the glass and returns.
    /// For arrow keys, q or Escape, use <see cref="WatchKeys"/>.
    /// </summary>
    /// <param name="step">Called about every 30 ms, with the character that was typed, or with null if there is none.</param>
    /// <param name="caption">A line above the picture, such as the keys that your program takes.</param>
    public void Watch(Action<char?> step, string caption = "")
    {
        ArgumentNullException.ThrowIfNull(step);
        if (!HasTerminal)
        {
            step(null);
            Console.WriteLine(this);
            return;
        }

        LiveView.Run(step, () => LiveView.Frame(caption, Look(), "q: quit"));
    }

    /// <summary>
    /// Like <see cref="Watch"/>, but your program gets the arrow keys, q, Escape and every other key except Ctrl+C.
    /// It runs until <paramref name="step"/> returns false, or Ctrl+C is typed.
    /// </summary>
    /// <param name="step">Called about every 30 ms, with the key that was pressed, or with null. Return true to go on.</param>
    /// <param name="caption">A line above the picture, such as the keys that your program takes.</param>
    public void WatchKeys(Func<ConsoleKeyInfo?, bool> step, string caption = "")
    {
        // This is no overload of Watch, because a lambda that fits both would be ambiguous, or would change its meaning.
        ArgumentNullException.ThrowIfNull(step);
        if (!HasTerminal)
        {
            step(null);
            Console.WriteLine(this);
            return;
        }

        LiveView.RunWithKeys(step, () => LiveView.Frame(caption, Look(), "Ctrl+C: quit"));
    }

    /// <summary>Asserts that a part of the glass shows these rows. The rest of the glass may show anything.</summary>
    /// <param name="x">The left column of the part.</param>
    /// <param name="y">Its top row.</param>
    /// <param name="rows">Rows of equal length, with # for a dark dot and . for a light one.</param>
    /// <exception cref="SimulatedPanelException">A dot differs.</exception>
    /// <exception cref="ArgumentException">The rows are not drawn in that way, or do not fit on the glass.</exception>
    public void AssertRows(int x, int y, params string[] rows)
    {
        Picture expected = DrawnRows.Read(rows);
        Picture glass = Look();
        if (x < 0 || y < 0 || x > glass.Width - expected.Width || y > glass.Height - expected.Height)
        {
            throw new ArgumentException(
                $"{expected.Width}x{expected.Height} dots at ({x}, {y}) do not fit on a glass of {glass.Width}x{glass.Height}.");
        }

        var part = new Picture(expected.Width, expected.Height, (column, row) => glass[x + column, y + row]);
        string? difference = PictureDifference.Describe(expected, part, x, y);
        if (difference is not null)
        {
            throw new SimulatedPanelException($"The glass does not show the rows. {difference}");
        }
    }

    /// <summary>
    /// Asserts that the whole glass equals a stored picture. If it does not, or if the picture is missing, the glass is saved
    /// beside it: for home.png, as home.actual.png. The stored picture is never changed.
    /// </summary>
    /// <param name="path">A .png from <see cref="Save"/>, or a .pbm.</param>
    /// <exception cref="SimulatedPanelException">The picture differs, is missing, or cannot be read.</exception>
    /// <exception cref="ArgumentException">The path has another extension.</exception>
    public void AssertPicture(string path) => new ReferencePicture(path).AssertEquals(Look());

    /// <summary>Asserts that <see cref="BrokenRules"/> is empty.</summary>
    /// <exception cref="SimulatedPanelException">A rule has been broken. The message lists them all.</exception>
    public void AssertNoBrokenRules()
    {
        if (BrokenRules.Count > 0)
        {
            throw new SimulatedPanelException($"These datasheet rules were broken:\n{string.Join('\n', BrokenRules)}");
        }
    }

    /// <summary>The glass as framed text, for printing.</summary>
    /// <returns>One line for every two rows of dots.</returns>
    public override string ToString() => TerminalPicture.Framed(Look(), columns: int.MaxValue, rows: 0);

    // A user's own profile is simulated as a look-alike of a known module, if possible of one with the same chip.
    private static ModuleSpec SpecOf(Panel panel)
    {
        Panel[] sameChip = Array.FindAll(Panel.All(), known => known.Controller == panel.Controller);
        Panel basis = Array.Find(sameChip, known => known.Name == panel.Name) ?? sameChip.FirstOrDefault(Panel.Cog12864C378);
        return new ModuleDescription(panel.Name, new Panel(panel) { Name = basis.Name }, Address: 0).Spec;
    }

    private Picture Look()
    {
        Picture glass = Picture.Of(_wires.Module);
        (int right, int bottom) = (glass.Width - 1, glass.Height - 1);
        return (Portrait, Rotated) switch
        {
            (false, false) => glass,
            (false, true) => new Picture(glass.Width, glass.Height, (x, y) => glass[right - x, bottom - y]),
            (true, false) => new Picture(glass.Height, glass.Width, (x, y) => glass[right - y, x]),
            (true, true) => new Picture(glass.Height, glass.Width, (x, y) => glass[y, bottom - x]),
        };
    }
}
