namespace CogFirmware.Station;

/// <summary>A time to wait for. It is due until it is set, and also if the wall clock is set back.</summary>
internal sealed class Alarm(Fixture fixture)
{
    private long _setAt;
    private long _length;

    public bool IsDue
    {
        get
        {
            long passed = fixture.Milliseconds - _setAt;
            return passed >= _length || passed < 0;
        }
    }

    public void Set(long milliseconds)
    {
        _setAt = fixture.Milliseconds;
        _length = milliseconds;
    }
}
