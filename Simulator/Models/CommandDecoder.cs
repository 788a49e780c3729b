namespace CogFirmware.Simulator;

/// <summary>Carries out the commands that every chip has, and passes the others to the <see cref="Chip"/>.</summary>
public sealed class CommandDecoder(Chip chip, RuleLog rules)
{
    public void Execute(Registers registers, int code)
    {
        if (registers.Pending != 0)
        {
            TakeOperand(registers, code);
            return;
        }

        if (registers.ExtensionSet)
        {
            ExecuteExtension(registers, code);
            return;
        }

        bool isKnown = SetValue(registers, code)
            || SetSwitch(registers, code)
            || Control(registers, code)
            || chip.Execute(registers, code);
        if (!isKnown)
        {
            ReportUnknown(registers, code);
        }
    }

    // The usual commands do nothing until the chip leaves the extension set.
    private void ExecuteExtension(Registers registers, int code)
    {
        if (code == Opcode.ExtensionSetOff)
        {
            registers.ExtensionSet = false;
        }
        else if ((code & 0xF1) == Opcode.SettingMode)
        {
            registers.SettingMode = (code & 0x02) != 0;
            registers.CommandedRows = registers.SettingMode ? registers.CommandedRows : 0;
        }
        else if (registers.SettingMode && (code & 0xF0) == Opcode.Duty)
        {
            chip.Execute(registers, code);
        }
    }

    private static void TakeOperand(Registers registers, int operand)
    {
        switch (registers.Pending)
        {
            case Opcode.Volume:
                registers.Volume = operand & 0x3F;
                break;
            case Opcode.Booster:
                registers.Booster = operand & 0x03;
                break;
            case Opcode.LineInversionOn:
                registers.LineInversion = true;
                break;
            case Opcode.AdvancedControl:
                registers.WrapColumn = (operand & 0x02) != 0;
                registers.WrapPage = (operand & 0x01) != 0;
                break;
        }

        registers.Pending = 0;
    }

    private static bool SetValue(Registers registers, int code)
    {
        switch (code)
        {
            case >= Opcode.ColumnLow and < Opcode.ColumnLow + 16:
                registers.Column = (registers.Column & 0xF0) | (code - Opcode.ColumnLow);
                return true;
            case >= Opcode.ColumnHigh and < Opcode.ColumnHigh + 16:
                registers.Column = (registers.Column & 0x0F) | ((code - Opcode.ColumnHigh) << 4);
                return true;
            case >= Opcode.Ratio and < Opcode.Ratio + 8:
                registers.Ratio = code - Opcode.Ratio;
                return true;
            case >= Opcode.Power and < Opcode.Power + 8:
                registers.Power = code - Opcode.Power;
                return true;
            case >= Opcode.StartLine and < Opcode.StartLine + 64:
                registers.StartLine = code - Opcode.StartLine;
                return true;
            case >= Opcode.Page and < Opcode.Page + DisplayRam.Pages:
                registers.Page = code - Opcode.Page;
                return true;
            case >= Opcode.RowDirection and < Opcode.RowDirection + 16:
                registers.RowsReversed = (code & 0x08) != 0;
                return true;
            default:
                return false;
        }
    }

    private static bool SetSwitch(Registers registers, int code)
    {
        bool on = (code & 1) != 0;
        switch (code & ~1)
        {
            case Opcode.ColumnsReversed:
                registers.ColumnsReversed = on;
                return true;
            case Opcode.Bias:
                registers.Bias = on ? 1 : 0;
                return true;
            case Opcode.AllOn:
                registers.AllOn = on;
                return true;
            case Opcode.Inverse:
                registers.Inverse = on;
                return true;
            case Opcode.Display:
                registers.DisplayOn = on;
                return true;
            default:
                return false;
        }
    }

    private bool Control(Registers registers, int code)
    {
        switch (code)
        {
            case Opcode.Volume:
                registers.Pending = code;
                return true;
            case Opcode.ModifyBegin:
                registers.ModifyColumn = registers.Column;
                return true;
            case Opcode.ModifyEnd:
                registers.Column = registers.ModifyColumn < 0 ? registers.Column : registers.ModifyColumn;
                registers.ModifyColumn = -1;
                return true;
            case Opcode.Reset:
                registers.SoftReset(chip);
                return true;
            case Opcode.Nop:
                registers.TestMode = false;
                return true;
            default:
                return false;
        }
    }

    private void ReportUnknown(Registers registers, int code)
    {
        string name = "0x" + code.ToString("X2");
        if (chip.StartsTestMode(code))
        {
            registers.TestMode = true;
            rules.Add(RuleLog.TestCommand, name + " is reserved for the maker's tests");
        }
        else
        {
            rules.Add(RuleLog.UndefinedCommand, name + " is not a command of this controller");
        }
    }
}
