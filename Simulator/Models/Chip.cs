namespace CogFirmware.Simulator;

internal enum Chip
{
    St7565R,
    St7567A,
    Ist3020,
}
