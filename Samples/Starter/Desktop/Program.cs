using App;
using CogFirmware.Bench.Applications;
using CogFirmware.Simulator;

// The board has the module and the bus that application.json names.
DesktopBoard board = ApplicationFolder.Here().NewBoard();
board.Watch(new Counter(board));
