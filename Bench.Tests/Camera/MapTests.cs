using CogFirmware.Bench.Camera;

namespace CogFirmware.Bench.Tests;

/// <summary>The quick filters must give what their definitions give.</summary>
[TestClass]
public class MapTests
{
    [TestMethod]
    [DataRow(20, 15, 3)]
    [DataRow(5, 9, 6)]
    [DataRow(13, 1, 6)]
    public void TheLocalMeanAndMedianFollowTheirDefinitions(int width, int height, int reach)
    {
        var random = new Random(width);
        var map = Map.Of(width, height, (_, _) => random.Next(12));
        IEnumerable<int> Around(int middle, int length) => Enumerable.Range(0, length).Where(i => Math.Abs(i - middle) <= reach);
        float Median(int middle, int length, Func<int, float> valueAt)
        {
            int count = Math.Min(length, (2 * reach) + 1);
            int first = Math.Clamp(middle - reach, 0, length - count);
            return Enumerable.Range(first, count).Select(valueAt).Order().ElementAt(count / 2);
        }

        (Map means, Map medians) = (map.LocalMean(reach), map.LocalMedian(reach));
        for (int i = 0; i < width * height; i++)
        {
            (int y, int x) = Math.DivRem(i, width);
            float mean = Around(y, height).SelectMany(row => Around(x, width).Select(column => map[column, row])).Average();
            Assert.AreEqual(mean, means[x, y], 1e-4f);
            Assert.AreEqual(Median(y, height, row => Median(x, width, column => map[column, row])), medians[x, y]);
        }
    }
}
