using System;
using System.Reflection;

namespace CogFirmware.TestLauncher;

/// <summary>
/// Takes the place of nanoFramework's UnitTestLauncher. That one prints a failure's message as it is,
/// and nanoFramework's test adapter drops a result whose message has a comma.
/// </summary>
internal static class Program
{
    public static void Main() => new Launcher(Console.WriteLine).Run(TestCase.AllIn(Assembly.Load("NFUnitTest")));
}
