namespace CogFirmware.Bench.Tests;

[TestClass]
public class CConditionTests
{
    // What C gives for a left side of 63, 64 and 65, with 64 on the right.
    [TestMethod]
    [DataRow("<", "1 0 0")]
    [DataRow("<=", "1 1 0")]
    [DataRow("==", "0 1 0")]
    [DataRow("!=", "1 0 1")]
    [DataRow(">=", "0 1 1")]
    [DataRow(">", "0 0 1")]
    public void EachComparisonIsRightOnBothSidesOfItsEdge(string comparison, string values) =>
        Assert.AreEqual(values, string.Join(' ', Enumerable.Range(63, 3).Select(left => ValueOf($"{left} {comparison} ROWS"))));

    [TestMethod]
    [DataRow("2 + 3 * 4", 14)]
    [DataRow("ROWS / 8 - 1 - 2", 5)]
    [DataRow("1 << 2 + 1", 8)]
    [DataRow("ROWS >> 3", 8)]
    [DataRow("6 & 3 | 10", 10)]
    [DataRow("1 || 0 && 0", 1)]
    [DataRow("(1 || 0) && 0", 0)]
    public void OperatorsBindAsInC(string expression, int value) => Assert.AreEqual(value, ValueOf(expression));

    private static long ValueOf(string expression) =>
        new CCondition(expression, new Dictionary<string, string> { ["ROWS"] = "64" }).Value;
}
