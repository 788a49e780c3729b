using System;

namespace CogFirmware.Shared;

internal static class NumberText
{
    private const int MostDigits = 7;

    /// <summary>Reads a decimal number, or a hex one after "0x".</summary>
    public static int Read(string name, string text)
    {
        int radix = text.StartsWith("0x") ? 16 : 10;
        char[] digits = text.Substring(radix == 16 ? 2 : 0).ToCharArray();
        bool valid = digits.Length > 0 && digits.Length <= MostDigits;
        int value = 0;
        for (int i = 0; valid && i < digits.Length; i++)
        {
            int digit = "0123456789abcdef".IndexOf(digits[i]);
            valid = digit >= 0 && digit < radix;
            value = (value * radix) + digit;
        }

        if (!valid)
        {
            throw new ArgumentException(name + " takes a whole number from 0, such as 32 or 0x20, not '" + text + "'.");
        }

        return value;
    }
}
