using CogFirmware.Bench.Camera;
using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>A command for a board's console.</summary>
/// <param name="Verb">Its first word.</param>
/// <param name="Arguments">The other words, each with a space before it.</param>
internal sealed record BoardCommand(Verb Verb, string Arguments = "")
{
    public static BoardCommand Status { get; } = new(Verb.Status);

    public static BoardCommand Info { get; } = new(Verb.Info);

    public static BoardCommand Off { get; } = new(Verb.Off);

    public static BoardCommand Start { get; } = new(Verb.Start);

    public static BoardCommand Walk { get; } = new(Verb.Walk);

    public static BoardCommand Back { get; } = new(Verb.Back);

    public static BoardCommand Abort { get; } = new(Verb.Abort);

    public static BoardCommand Result { get; } = new(Verb.Result);

    public static BoardCommand Detach { get; } = new(Verb.Detach);

    public static BoardCommand IdentifyRom { get; } = new(Verb.Rom);

    /// <summary>Says that the code on the glass cannot be read.</summary>
    public static BoardCommand FailCode { get; } = new(Verb.Fail, $" {Grade.Major.Name()}");

    /// <summary>Shows the step again, after a camera's pictures.</summary>
    public static BoardCommand EndPicture { get; } = new(Verb.Picture);

    public static BoardCommand Picture(Step step) => new(Verb.Picture, $" {step.Name}");

    public static BoardCommand Picture(CameraPattern pattern, int? volume = null) => new(
        Verb.Picture,
        Field.WriteNumber(Field.Seed, pattern.Seed)
            + Field.WriteNumber(Field.Even, pattern.EvenColumns)
            + Field.WriteNumber(Field.Odd, pattern.OddColumns)
            + Field.Write(Field.Volume, volume?.ToString(provider: null)));

    public static BoardCommand Challenge(int code) => new(Verb.Challenge, $" {code}");

    public static BoardCommand Code(int typed) => new(Verb.Code, $" {typed}");

    public static BoardCommand ReadRom(int address, int count) => new(Verb.Rom, $" {address} {count}");

    public static BoardCommand Panel(ModuleChoice module) => new(Verb.Panel, $" {module.Panel.Name} {module.Settings}");

    public static BoardCommand Attach(string token) => new(Verb.Attach, $" {token}");

    public static BoardCommand Saved(int sequence) => new(Verb.Saved, $" {sequence}");

    public static BoardCommand Pass(Step step, int? bestVolume = null) =>
        new(Verb.Pass, Field.Write(Field.Step, step.Name) + Field.Write(Field.Volume, bestVolume?.ToString(provider: null)));

    /// <summary>Fails the step, and leaves the class to be given next.</summary>
    public static BoardCommand Fail(Step step) => new(Verb.Fail, Field.Write(Field.Step, step.Name));

    public static BoardCommand Fail(Step step, Grade defectClass, GlassLine? line = null)
    {
        string located = line is null ? "" : Field.WriteNumber(line.Kind, line.Number);
        return new(Verb.Fail, $" {defectClass.Name()}{Field.Write(Field.Step, step.Name)}{located}");
    }

    public override string ToString() => Verb.Name() + Arguments;
}
