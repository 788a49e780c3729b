namespace CogFirmware.Boards;

internal delegate BoardProfile ProfileSource();

/// <summary>
/// The board that the program runs on. Its profile is seldom needed, so it is made each time and takes no RAM between.
/// </summary>
internal class RunningBoard(ProfileSource profile) : BoardSupport
{
    protected BoardProfile Profile => profile();

    public override void Check(Pinout pinout) => Profile.Check(pinout);

    public override string NameOf(int pin) => Profile.NameOf(pin);

#if NANOFRAMEWORK_1_0
    public override void CollectGarbage() => nanoFramework.Runtime.Native.GC.Run(false);
#endif
}
