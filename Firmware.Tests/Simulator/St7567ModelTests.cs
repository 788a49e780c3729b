using static CogFirmware.Tests.BareModule;

namespace CogFirmware.Tests;

/// <summary>Where the datasheets of the ST7567 (1.0a), ST7567A (1.2b) and ST7567S (1.4) differ.</summary>
[TestClass]
public class St7567ModelTests
{
    [TestMethod]
    [DataRow("FE", "test-command", "", "undefined-command")]
    [DataRow("FF", "test-command", "", "undefined-command")]
    [DataRow("FE E3", "test-command", "", "undefined-command")]
    [DataRow("84", "undefined-command", "", "undefined-command")]
    [DataRow("85 00", "undefined-command", "", "undefined-command")]
    [DataRow("FC", "undefined-command", "", "")]
    [DataRow("FD", "undefined-command", "", "")]
    [DataRow("AC", "undefined-command", "undefined-command", "undefined-command")]
    [DataRow("F8 01 E3", "", "", "")]
    public void EachChipIsJudgedByItsOwnTable(string commands, string onPlain, string onA, string onS)
    {
        Assert.AreEqual(onPlain, FirstRule(new St7567(), commands));
        Assert.AreEqual(onA, FirstRule(new St7567A(), commands));
        Assert.AreEqual(onS, FirstRule(new St7567S(), commands));
    }

    [TestMethod]
    [DataRow("E3 FE 84", true)]
    [DataRow("FF AF", true)]
    [DataRow("FE E3", false)]
    [DataRow("FE E2", false)]
    public void OnlyANopOrAResetEndsTestMode(string commands, bool staysInTestMode)
    {
        SimulatedModule module = AfterReset(new ModuleSpec("Plain", new St7567(), 8));
        Send(module, "2F A5 AF " + commands);
        Assert.AreEqual(!staysInTestMode, module.Controller.IsDriving);
    }

    private static string FirstRule(Chip chip, string commands)
    {
        SimulatedModule module = AfterReset(new ModuleSpec("Any", chip, 8));
        Send(module, commands);
        return module.Rules.ToString().Split(':')[0];
    }
}
