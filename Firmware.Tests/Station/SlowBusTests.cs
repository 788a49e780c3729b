namespace CogFirmware.Tests;

/// <summary>The station on a parallel bus that takes about four seconds for each picture.</summary>
[TestClass]
public class SlowBusTests
{
    [TestMethod]
    public void EveryPressDuringAPictureMovesTheDemoOn()
    {
        var bench = new SlowBench();
        bench.Press(times: 5);
        bench.RunUntilIdle();
        Assert.AreEqual(5, bench.Station.Loop.Player.Screen);
    }

    [TestMethod]
    public void APressCannotPassAPictureThatIsStillBeingSent()
    {
        var bench = new SlowBench();
        bench.Station.Type("start");
        bench.Press(times: 3);
        bench.RunUntilIdle();
        Check.Has("step=all-off", bench.Station.Type("status"));
    }

    [TestMethod]
    public void HoldTapTapFailsADeadPanelWithNoWaitForItsPrompts()
    {
        var bench = new SlowBench();
        bench.Station.Type("start");
        bench.Press(times: 1, milliseconds: 1200);
        bench.Press(times: 2);
        bench.RunUntilIdle();
        Check.Has("verdict=fail class=major on=all-on", bench.Station.Type("result"));
    }

    [TestMethod]
    public void APressWhileTheWalkingLineMovesStopsIt()
    {
        var bench = new SlowBench();
        bench.Station.Type("start");
        bench.Station.Type("walk");
        bench.Station.Run(50);
        bench.Press(times: 1, afterMilliseconds: 500);
        bench.RunUntilIdle();
        Recorder wire = bench.Station.Fixture.Record();
        bench.Station.Run(2000, stepMs: 100);
        Assert.AreEqual(0, wire.ByteCount);
    }

    [TestMethod]
    public void NoRefreshFollowsHardOnASlowPicture()
    {
        var bench = new SlowBench();
        bench.Station.Type("next");
        Recorder wire = bench.Station.Fixture.Record();
        bench.Station.Run(20_000, stepMs: 1000);
        Assert.AreEqual(0, wire.ByteCount);
    }

    [TestMethod]
    public void ARequestThatMustWaitIsToldThatTheBoardIsBusy()
    {
        var bench = new SlowBench();
        SimulatedUart link = bench.Station.Fixture.Link;
        Assert.AreEqual(-1, bench.Station.Type("next").IndexOf("busy"));

        link.Send("next\r");
        bench.Station.Run(10);
        bench.Meanwhile = () => link.Send(LineChecksum.Append("@1 status") + "\r");
        bench.Station.Run(40);
        Check.Has(LineChecksum.Append("busy") + "\r\n@1 ok state=demo screen=3", link.TakeOutput());
    }

    /// <summary>Lets time pass inside transfers, and runs the second thread every 30 ms of it.</summary>
    private sealed class SlowBench
    {
        private const int StrobeMicroseconds = 3750;
        private const int GapMs = 100;

        private readonly long[] _edges = new long[20];
        private int _edgeCount;
        private int _strobes;

        public SlowBench()
        {
            Station = new TestStation(new TestFixture(Modules.Tm, BusKind.Parallel8080));
            Station.Fixture.Wires.OnStrobe = Strobe;
        }

        public TestStation Station { get; }

        /// <summary>Done once, in the next transfer.</summary>
        public Action Meanwhile { get; set; }

        private long Now => Station.Fixture.Milliseconds;

        /// <summary>Plans presses, after those that are already planned.</summary>
        public void Press(int times, int milliseconds = 100, int afterMilliseconds = GapMs)
        {
            for (; times > 0; times--)
            {
                long down = (_edgeCount == 0 ? Now : _edges[_edgeCount - 1]) + afterMilliseconds;
                _edges[_edgeCount++] = down;
                _edges[_edgeCount++] = down + milliseconds;
            }
        }

        public void RunUntilIdle()
        {
            for (int turnsLeft = 12; turnsLeft > 0; turnsLeft -= Now > _edges[_edgeCount - 1] ? 1 : 0)
            {
                MoveKey();
                Station.Run(10);
            }
        }

        private void Strobe()
        {
            Meanwhile?.Invoke();
            Meanwhile = null;
            Station.Fixture.Time.Advance(StrobeMicroseconds);
            if (++_strobes % 8 == 0)
            {
                MoveKey();
                Station.Loop.Watch();
            }
        }

        private void MoveKey()
        {
            int passed = 0;
            while (passed < _edgeCount && _edges[passed] <= Now)
            {
                passed++;
            }

            Station.Fixture.KeyIsHeld = passed % 2 == 1;
        }
    }
}
