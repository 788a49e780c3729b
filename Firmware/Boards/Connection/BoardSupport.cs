namespace CogFirmware.Boards;

/// <summary>
/// What only a board's own project knows. These are called when something is opened, and not before. So an application can
/// report whatever they throw, and try again.
/// </summary>
internal class BoardSupport
{
    /// <summary>Refuses, by name, a pin that this board lacks or cannot use.</summary>
    public virtual void Check(Pinout pinout)
    {
    }

    /// <summary>Connects the SPI and I2C buses to their pins, on a chip that needs to be told.</summary>
    public virtual void RouteBuses(Pinout pinout)
    {
    }

    /// <summary>Connects the console's UART to its pins, on a chip that needs to be told.</summary>
    public virtual void RouteConsole(Pinout pinout)
    {
    }

    /// <summary>Runs the garbage collector, for which nanoFramework's mscorlib has no call.</summary>
    public virtual void CollectGarbage()
    {
    }

    /// <summary>A pin's name for a message.</summary>
    public virtual string NameOf(int pin) => "pin " + pin;
}
