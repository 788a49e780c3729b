using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>The test screens of one module's manual. Screens count from 0.</summary>
internal abstract class Demo
{
    public int Count => Names().Length;

    /// <summary>The vendor's screens where the manual has some, and otherwise the project's own.</summary>
    public static Demo For(Panel panel) => panel.Name switch
    {
        "HJ12864-COG-7" => new Hj12864Demo(),
        "COG12832TM550" => new Tm550Demo(),
        "COG19264-32" => new Cog19264Demo(),
        _ => new OwnPictures(),
    };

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
