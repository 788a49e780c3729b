using System.Runtime.CompilerServices;
using CogFirmware.Display;
using CogFirmware.Simulator;

namespace Thermostat.Tests;

[TestClass]
public class ScreenTests
{
    // In the presses, s is a short one and L is a long one.
    [TestMethod]
    [DataRow("", "home.png")]
    [DataRow("s", "trend.png")]
    [DataRow("ss", "home.png")]
    [DataRow("L", "menu.png")]
    [DataRow("Lsssss", "menu.png")]
    [DataRow("LLsss", "menu-editing.png")]
    [DataRow("Lsss", "menu-scrolled.png")]
    [DataRow("LssLsLsL", "home-off-night.png")]
    public void ThePressesLeadToThePicture(string presses, string picture)
    {
        var board = new DesktopBoard(Panel.Hj12864Cog7);
        var app = new ThermostatApp(board);
        foreach (char press in presses)
        {
            board.Press(app, milliseconds: press == 'L' ? 700 : 100);
        }

        board.Module.AssertPicture(Path.Combine(SourceFolder(), "Pictures", picture));
        board.Module.AssertNoBrokenRules();
    }

    private static string SourceFolder([CallerFilePath] string file = "") => Path.GetDirectoryName(file)!;
}
