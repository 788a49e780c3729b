extern alias flash;

global using flash::CogFirmware.Bench.Flash;
