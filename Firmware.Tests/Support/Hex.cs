namespace CogFirmware.Tests;

internal static class Hex
{
    public static int Number(string digits)
    {
        int value = 0;
        foreach (char digit in digits.ToUpper().ToCharArray())
        {
            value = (value * 16) + "0123456789ABCDEF".IndexOf(digit);
        }

        return value;
    }

    public static byte[] Bytes(string text)
    {
        string[] words = text.Split(' ');
        var bytes = new byte[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            bytes[i] = (byte)Number(words[i]);
        }

        return bytes;
    }

    public static string Of(byte[] bytes, int offset, int count)
    {
        string text = "";
        for (int i = offset; i < offset + count; i++)
        {
            text += (i == offset ? "" : " ") + bytes[i].ToString("X2");
        }

        return text;
    }
}
