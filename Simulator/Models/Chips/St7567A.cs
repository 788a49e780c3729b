namespace CogFirmware.Simulator;

/// <summary>Sitronix ST7567A.</summary>
public sealed class St7567A : St7567Family
{
    private const int FirstBiasOrFrameRate = 0x90;
    private const int LastBiasOrFrameRate = 0x9F;
    private const int LineInversionOff = 0x84;
    private const int ReadStatus = 0xFC;
    private const int ReadData = 0xFD;
    private const int ExtensionSetOn = 0xFF;

    public override bool HasI2c => true;

    public override double MaxVolts => 13.5;

    public override bool StartsTestMode(int code) => false;

    public override bool Execute(Registers registers, int code)
    {
        switch (code)
        {
            case Opcode.LineInversionOn:
            case Opcode.Booster:
                registers.Pending = code;
                return true;
            case LineInversionOff:
                registers.LineInversion = false;
                return true;
            case ExtensionSetOn:
                registers.ExtensionSet = true;
                return true;
            case ReadStatus:
            case ReadData:
            case Opcode.ExtensionSetOff:
                // The chip takes these, but they change nothing that the model shows.
                return true;
            default:
                return registers.SettingMode && TakeSetting(registers, code);
        }
    }

    // The datasheet does not say whether the settings act after 0xFE. Makers' sample code sends them then, so they do here.
    private static bool TakeSetting(Registers registers, int code)
    {
        int rows = code switch
        {
            0xD4 => 64,
            0xD7 => 54,
            0xD5 => 48,
            0xD6 => 32,
            0xDE => 16,
            0xDA => 8,
            _ => 0,
        };
        if (rows != 0)
        {
            registers.CommandedRows = rows;
            return true;
        }

        return code >= FirstBiasOrFrameRate && code <= LastBiasOrFrameRate;
    }
}
