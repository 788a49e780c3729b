using System;
using System.Collections.Generic;
using System.Linq;

namespace CogFirmware.Simulator;

/// <summary>
/// The STM32F769I's DMA1 stream 6, through which both SPI2 and I2C1 send.
/// A bus takes it at its first transfer, and keeps it until its last device is disposed.
/// The real firmware crashes if the other bus then sends.
/// </summary>
public sealed class SharedDma
{
    private readonly HashSet<IDisposable> _users = [];

    public void Take(IDisposable device, RuleLog rules)
    {
        if (_users.Any(user => user.GetType() != device.GetType()))
        {
            rules.Add(RuleLog.DmaClash, "SPI and I2C were both open, which crashes an STM32F769I");
            throw new InvalidOperationException("The DMA stream belongs to the other bus.");
        }

        _users.Add(device);
    }

    public void Release(IDisposable device) => _users.Remove(device);
}
