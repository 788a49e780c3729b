using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>The test screens of one module's manual. Screens count from 0.</summary>
internal abstract class Demo
{
    public int Count => Names().Length;

    /// <summary>The module whose manual these screens come from; null for the project's own pictures.</summary>
    protected abstract Panel? Source { get; }

    /// <summary>The vendor's screens where the manual has some, and otherwise the project's own.</summary>
    public static Demo For(Panel panel)
    {
        foreach (Demo demo in new Demo[] { new Hj12864Demo(), new Tm550Demo(), new Cog19264Demo() })
        {
            if (demo.Source?.Name == panel.Name)
            {
                return demo;
            }
        }

        return new OwnPictures();
    }

    public string NameOf(int screen) => Names()[screen];

    public void Show(int screen, CogDisplay display, FontRom? rom)
    {
        display.Canvas.Clear();
        bool inverse = Draw(screen, display.Canvas, display.Panel, rom);
        display.Flush();
        if (inverse != display.Inverse)
        {
            display.Inverse = inverse;
        }
    }

    protected abstract string[] Names();

    /// <returns>Whether the screen is shown in inverse mode.</returns>
    protected abstract bool Draw(int screen, Canvas canvas, Panel panel, FontRom? rom);
}
