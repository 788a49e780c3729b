using System;

namespace CogFirmware.Station;

/// <summary>The first word of a command. docs/console.md says what each one does.</summary>
internal enum Verb
{
    Status,
    Info,
    Panel,
    Set,
    Show,
    Demo,
    Next,
    Off,
    Start,
    Pass,
    Fail,
    Walk,
    Back,
    Abort,
    Result,
    Rom,
    Attach,
    Saved,
    Detach,
    Challenge,
    Code,
    Picture,

    /// <summary>Not a command: the number of them.</summary>
    Count,
}

internal static class Verbs
{
    /// <summary>Its word in the protocol.</summary>
    public static string Name(this Verb value) => value switch
    {
        Verb.Status => "status",
        Verb.Info => "info",
        Verb.Panel => "panel",
        Verb.Set => "set",
        Verb.Show => "show",
        Verb.Demo => "demo",
        Verb.Next => "next",
        Verb.Off => "off",
        Verb.Start => "start",
        Verb.Pass => "pass",
        Verb.Fail => "fail",
        Verb.Walk => "walk",
        Verb.Back => "back",
        Verb.Abort => "abort",
        Verb.Result => "result",
        Verb.Rom => "rom",
        Verb.Attach => "attach",
        Verb.Saved => "saved",
        Verb.Detach => "detach",
        Verb.Challenge => "challenge",
        Verb.Code => "code",
        Verb.Picture => "picture",
        _ => throw new ArgumentOutOfRangeException(nameof(value)),
    };

    public static Verb Parse(string word)
    {
        for (Verb verb = 0; verb < Verb.Count; verb++)
        {
            if (verb.Name() == word)
            {
                return verb;
            }
        }

        throw new ArgumentException("Unknown command '" + word + "'. Type help.");
    }
}
