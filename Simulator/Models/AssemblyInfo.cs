using System.Reflection;

[assembly: AssemblyVersion(CogFirmware.Display.Product.Version)]
