namespace CogFirmware.Simulator;

/// <summary>The three chips' command tables.</summary>
internal sealed class CommandDecoder(Chip chip, RuleLog rules)
{
    public void Execute(Registers r, int code)
    {
        if (r.Pending != 0)
        {
            TakeOperand(r, code);
        }
        else if (r.ExtensionSet)
        {
            // The ST7567A's second table tunes the waveform only; none of the usual commands act there.
            r.ExtensionSet = code != 0xFE;
        }
        else if (!Shared(r, code) && !(chip == Chip.St7565R ? St7565R(r, code) : chip == Chip.St7567A ? St7567A(r, code) : Ist3020(r, code)))
        {
            bool isTest = code >= 0xF0 && chip != Chip.St7567A;
            r.TestMode |= isTest;
            rules.Add(
                isTest ? RuleLog.TestCommand : RuleLog.UndefinedCommand,
                "0x" + code.ToString("X2") + (isTest ? " is reserved for the maker's tests" : " is not a command of this controller"));
        }
    }

    private static void TakeOperand(Registers r, int operand)
    {
        r.Volume = r.Pending == 0x81 ? operand & 0x3F : r.Volume;
        r.Booster = r.Pending == 0xF8 ? operand & 0x03 : r.Booster;
        r.LineInversion |= r.Pending == 0x85;
        r.Pending = 0;
    }

    private static bool St7565R(Registers r, int code)
    {
        r.Pending = code == 0xAD || code == 0xF8 ? code : 0;
        return r.Pending != 0 || code == 0xAC;
    }

    private static bool St7567A(Registers r, int code)
    {
        r.Pending = code == 0x85 || code == 0xF8 ? code : 0;
        r.LineInversion &= code != 0x84;
        r.ExtensionSet = code == 0xFF;
        return r.Pending != 0 || code == 0x84 || code >= 0xFC;
    }

    private static bool Ist3020(Registers r, int code)
    {
        r.Oscillator |= code == 0xAB;
        r.Standby = code == 0xA8 || code == 0xA9 || (r.Standby && code != 0xE1);
        return (code >= 0x30 && code <= 0x3F) || code == 0xA8 || code == 0xA9 || (code >= 0xAB && code <= 0xAD) || code == 0xE1 || code == 0xE4;
    }

    private bool Shared(Registers r, int code)
    {
        int low = code & 0x0F;
        switch (code >> 4)
        {
            case 0x0:
                r.Column = (r.Column & 0xF0) | low;
                return true;
            case 0x1:
                r.Column = (r.Column & 0x0F) | (low << 4);
                return true;
            case 0x2:
                r.Ratio = low < 8 ? low : r.Ratio;
                r.Power = low < 8 ? r.Power : low & 7;
                return true;
            case >= 0x4 and <= 0x7:
                r.StartLine = code & 0x3F;
                return true;
            case 0x8 when low == 1:
                r.Pending = code;
                return true;
            case 0xA:
                return Switch(r, code & 0xFE, (code & 1) != 0);
            case 0xB when low < DisplayRam.Pages:
                r.Page = low;
                return true;
            case 0xC:
                r.RowsReversed = low >= 8;
                return true;
            case 0xE:
                return Control(r, code);
            default:
                return false;
        }
    }

    private static bool Switch(Registers r, int pair, bool on)
    {
        switch (pair)
        {
            case 0xA0:
                r.ColumnsReversed = on;
                return true;
            case 0xA2:
                r.Bias = on ? 1 : 0;
                return true;
            case 0xA4:
                r.AllOn = on;
                return true;
            case 0xA6:
                r.Inverse = on;
                return true;
            case 0xAE:
                r.DisplayOn = on;
                return true;
            default:
                return false;
        }
    }

    private bool Control(Registers r, int code)
    {
        switch (code)
        {
            case 0xE0:
                r.ModifyColumn = r.Column;
                return true;
            case 0xEE:
                r.Column = r.ModifyColumn < 0 ? r.Column : r.ModifyColumn;
                r.ModifyColumn = -1;
                return true;
            case 0xE2:
                r.SoftReset(chip);
                return true;
            case 0xE3:
                r.TestMode = false;
                return true;
            default:
                return false;
        }
    }
}
