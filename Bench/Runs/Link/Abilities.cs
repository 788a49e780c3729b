using CogFirmware.Station;

namespace CogFirmware.Bench.Runs;

/// <summary>Something that cog asked for, and that the board's firmware is too old to have.</summary>
internal abstract record Lack
{
    public sealed record OfCommand : Lack;

    public sealed record OfController : Lack;

    public sealed record OfKey(string Key) : Lack;
}

/// <summary>What a board's firmware can do, as its reply to "info" lists it.</summary>
internal sealed class Abilities(string[] can, string[] keys, string[] controllers)
{
    // Every firmware has the other commands.
    private static readonly Verb[] LaterVerbs = [Verb.Back, Verb.Challenge, Verb.Code, Verb.Picture];

    /// <returns>Null for firmware that has no lists. <see cref="FirstFirmware"/> knows what to expect of that.</returns>
    public static Abilities? ListedIn(Reply info)
    {
        string[] List(string field) => info[field]?.Split(',') ?? [];
        return info[Field.Can] is null ? null : new(List(Field.Can), List(Field.Keys), List(Field.Controllers));
    }

    public Lack? LackFor(BoardCommand command)
    {
        if (command.Verb != Verb.Panel)
        {
            return LaterVerbs.Contains(command.Verb) && !can.Contains(command.Verb.Name()) ? new Lack.OfCommand() : null;
        }

        return command.Arguments.Split(' ').Select(word => word.Split('=') switch
        {
            [string key, _] when !keys.Contains(key) => new Lack.OfKey(key),
            ["controller", string name] when !controllers.Contains(name) => new Lack.OfController(),
            _ => (Lack?)null,
        }).FirstOrDefault(lack => lack is not null);
    }
}
