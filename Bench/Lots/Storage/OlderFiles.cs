using System.Text.Json.Serialization.Metadata;

namespace CogFirmware.Bench.Lots;

/// <summary>How lot files of earlier versions differ from today's. Nothing outside the reader needs to know.</summary>
internal static class OlderFiles
{
    private const int FirstVersionWithChecksums = 3;

    public static bool HasChecksums(LotHeader header) => header.Version >= FirstVersionWithChecksums;

    /// <summary>Versions 1 and 2 give a unit's causes as English text, in the field "why".</summary>
    public static void ReadWhyAsCauses(JsonTypeInfo type)
    {
        if (type.Type != typeof(UnitRecord))
        {
            return;
        }

        Action<object, object?> setCauses = type.Properties.Single(property => property.Name == "causes").Set!;
        JsonPropertyInfo why = type.CreateJsonPropertyInfo(typeof(string), "why");
        why.Set = (unit, text) =>
            setCauses(unit, text is string sentences ? CauseSentences.Read(sentences) : ((UnitRecord)unit).Causes);
        type.Properties.Add(why);
    }
}
