using CogFirmware.Bench.Applications;

namespace Tests;

[TestClass]
public class BoardTests
{
    // Much that works on the desktop cannot run on a board. "cog flash" makes this same check.
    [TestMethod]
    public void TheCodeCanRunOnABoard()
    {
        string[] problems = ApplicationFolder.Here().FindProblems();
        if (problems.Length > 0)
        {
            Assert.Fail("\n" + string.Join('\n', problems));
        }
    }
}
