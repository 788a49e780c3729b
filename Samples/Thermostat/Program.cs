using CogFirmware.Display;
using CogFirmware.Simulator;
using Thermostat;

var board = new DesktopBoard(Panel.Hj12864Cog7);
board.Watch(new ThermostatApp(board));
