namespace CogFirmware.Display;

/// <summary>Names for buses, since an enum prints as a number on nanoFramework.</summary>
public static class BusNames
{
    /// <summary>Names one bus or several.</summary>
    /// <param name="buses">The buses.</param>
    /// <returns>Those of "spi, i2c, 6800, 8080" that are given.</returns>
    public static string Of(BusKind buses)
    {
        string[] names = ["spi", "i2c", "6800", "8080"];
        string list = "";
        for (int bit = 0; bit < names.Length; bit++)
        {
            if (((int)buses & (1 << bit)) != 0)
            {
                list += (list == "" ? "" : ", ") + names[bit];
            }
        }

        return list;
    }
}
