using System.IO;
using CogFirmware.Boards;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>Powers a unit up, and checks what the wiring lets firmware see. A fault of the fixture throws.</summary>
internal static class AutoChecks
{
    public static void Run(Fixture fixture, MountedPanel mounted, UnitResult unit)
    {
        mounted.Close();
        if (Pinout.IsParallel(fixture.Bus))
        {
            ReadBack.Run(fixture, mounted, unit);
        }
        else
        {
            // Over I2C this throws unless every transfer is acknowledged. SPI is write-only, and proves nothing.
            mounted.PowerUp();
            unit.Link = fixture.Bus == BusKind.I2c ? LinkCheck.Acknowledged : LinkCheck.Unchecked;
        }

        if (!unit.IsOver)
        {
            CheckRom(fixture.Rom, mounted.Panel, unit);
        }
    }

    private static void CheckRom(FontRom? rom, Panel panel, UnitResult unit)
    {
        if (!panel.HasFontRom)
        {
            unit.Rom = RomCheck.None;
            return;
        }

        if (rom == null)
        {
            throw new IOException("The font ROM is not wired. Wire it, or set font-rom=no.");
        }

        RomIdentity identity = rom.Identify();
        unit.Rom = RomChecks.Of(identity);
        if (identity == RomIdentity.Absent)
        {
            unit.FailCheck(CheckName.FontRom, "No font ROM answers.");
        }
        else
        {
            unit.RomSum = rom.Checksum().ToString("X4");
        }
    }
}
