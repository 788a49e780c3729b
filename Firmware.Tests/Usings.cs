global using System;
global using CogFirmware.Boards;
global using CogFirmware.Display;
global using CogFirmware.Shared;
global using CogFirmware.Simulator;
global using CogFirmware.Station;
#if NANOFRAMEWORK_1_0
global using nanoFramework.TestFramework;
#else
global using Microsoft.VisualStudio.TestTools.UnitTesting;
#endif
