namespace CogFirmware.Bench.Applications;

/// <summary>What to tell the author of code that cannot run on a board. docs/traps.md says the same.</summary>
internal static class TrapAdvice
{
    public const string MultidimensionalArray =
        "A multidimensional array keeps the program from starting. Use an array of arrays, or one array and [y * width + x].";

    public const string DefaultInterfaceMethod =
        "A default interface method ends the thread that calls it. Move the body into each class, or use an abstract class.";

    public const string ForeignStatic = "This static initialiser reads another type's static, which may not be set yet. "
        + "Use a const or an instance field, or a property written with => in place of =.";

    public const string AnonymousType = "An anonymous type is generic, and nanoFramework cannot run generics. Use a plain class.";

    public const string EnumText = "An enum's ToString gives its number, also inside + and $\"\". "
        + "Use a switch that gives each name, or cast the value to int.";

    public const string TimeSpanFormat =
        "A board ignores the format of a TimeSpan. Format its parts, as in $\"{time.Minutes:D2}:{time.Seconds:D2}\".";

    public const string Base64 = "Firmware may be built without the Base64 conversions. Write the bytes as a byte array.";

    public const string SpinWait = "Thread.SpinWait does not wait. Use Thread.Sleep.";

    public const string NulInString = "A NUL in a string ends the string. Use a char array or a byte array.";

    public const string LongSwitch =
        "A switch of more than 255 cases ends the program. Split it, or look the value up in an array.";

    public const string TooManyStrings = "The string table overflows: one assembly holds under 64 KB of text and names. "
        + "The longest string is here. Use less text.";

    public const string TooMuchArrayData = "The array data overflows: one assembly holds under 64 KB of it. "
        + "The largest array is here. Use fewer or smaller pictures and fonts.";

    // Each row has names, with spaces between. A name also stands for all that is inside it. The first row that fits is taken.
    private static readonly (string Names, string Instead)[] Replacements =
    [
        ("System.Collections.Generic.Dictionary System.Collections.Generic.HashSet",
            "Use two arrays, or Hashtable from the package nanoFramework.System.Collections."),
        ("System.Collections.Generic.Queue System.Collections.Generic.Stack",
            "Use an array and an index, or Queue or Stack from the package nanoFramework.System.Collections."),
        ("System.Collections.Generic.IEnumerable System.Collections.Generic.IEnumerator",
            "Use an array or System.Collections.ArrayList, also in place of yield return."),
        ("System.IEquatable System.Collections.Generic.EqualityComparer", "Use a plain class or struct, not a record."),
        ("System.Collections.Generic", "Use an array, or System.Collections.ArrayList and a cast."),
        ("System.Linq", "Write a for or foreach loop in place of LINQ."),
        ("System.Func System.Action System.Predicate System.Comparison System.EventHandler",
            "Declare a delegate type of your own, as in: delegate int Reading(int channel);"),
        ("System.ValueTuple System.Tuple System.Runtime.CompilerServices.TupleElementNamesAttribute",
            "In place of a tuple, use a small class or struct, out parameters, or a temporary variable."),
        ("System.Nullable", "In place of a nullable value, use a bool beside the value, or a value such as -1 for none. "
            + "In place of a?.Number, test for null with if."),
        ("System.Span System.ReadOnlySpan System.Memory System.MemoryExtensions", "Use an array, with an offset and a count."),
        ("System.Index System.Range", "Use [array.Length - 1], Array.Copy or Substring."),
        ("System.Threading.Tasks System.Runtime.CompilerServices.AsyncTaskMethodBuilder "
            + "System.Runtime.CompilerServices.AsyncVoidMethodBuilder System.Runtime.CompilerServices.IAsyncStateMachine",
            "Do a little in each Step, or start a Thread, in place of async code."),
        ("System.Diagnostics.Stopwatch", "Use the board's Milliseconds."),
        ("System.DateTime.Now", "Use DateTime.UtcNow, or the board's Milliseconds."),
        ("System.Environment.NewLine", "Write \"\\n\"."),
        ("System.Random.Shared", "Keep a new Random() in a field."),
        ("System.String.ToUpperInvariant System.String.ToLowerInvariant", "Use ToUpper or ToLower."),
        ("System.Runtime.CompilerServices.RequiredMemberAttribute", "Leave out the word required."),
        ("System.Decimal", "Use a double, or count hundredths in an int."),
        ("System.MathF", "Use Math, from the package nanoFramework.System.Math."),
        ("System.String.Replace", "Build the text in a loop, with IndexOf, Substring and +."),
        ("System.String.Join", "Add the parts in a loop, as in: text += (i == 0 ? \"\" : \", \") + parts[i];"),
        ("System.String.IsNullOrWhiteSpace", "Write: text == null || text.Trim().Length == 0"),
        ("System.Char", "Compare the character, as in: c >= '0' && c <= '9'"),
        ("System.Array", "Write a loop. Array has Copy, Clear and IndexOf."),
        ("System.Enum", "Use a switch, or an array of the names."),
    ];

    // Desktop .NET has these itself. nanoFramework has them in a package.
    private static readonly (string Names, string Package, string Version)[] Packages =
    [
        ("System.Math", "nanoFramework.System.Math", "1.5.116"),
        ("System.Text.StringBuilder System.Text.Encoding System.Text.UTF8Encoding System.Text.Decoder",
            "nanoFramework.System.Text", "1.3.42"),
        ("System.Collections.Hashtable System.Collections.Queue System.Collections.Stack System.Collections.DictionaryEntry",
            "nanoFramework.System.Collections", "1.5.67"),
        ("System.IO.Stream System.IO.MemoryStream System.IO.StreamReader System.IO.StreamWriter",
            "nanoFramework.System.IO.Streams", "1.1.96"),
    ];

    /// <param name="name">A generic type or method, with its namespace and without its type arguments.</param>
    public static string OnGeneric(string name) =>
        $"nanoFramework cannot run generics, such as {name.Split('.')[^1]}<>. "
        + (Instead(name) ?? "Write it once for each type, or use object and a cast.");

    public static string OnNumberFormat(string format) =>
        $"A board does not know the number format \"{format}\": it shows the format in place of the number, or throws. "
        + "Use F1 for 0.0, and D2 for 00. The other formats are N, E, G and X.";

    /// <param name="name">A namespace, a type or a member, in full.</param>
    public static string? Instead(string name) => Replacements.FirstOrDefault(row => Covers(row.Names, name)).Instead;

    /// <summary>The package that has this type or member, or else one that has a type of this namespace.</summary>
    public static (string Id, string Version)? PackageOf(string name)
    {
        var row = Packages.FirstOrDefault(row => Covers(row.Names, name) || Covers(name, row.Names));
        return row.Package == null ? null : (row.Package, row.Version);
    }

    /// <summary>Whether all that this package adds is known here.</summary>
    public static bool Knows(string package) =>
        Packages.Any(row => row.Package.Equals(package, StringComparison.OrdinalIgnoreCase));

    public static bool Covers(string names, string name) =>
        names.Split(' ').Any(outer => name == outer || name.StartsWith(outer + ".", StringComparison.Ordinal));
}
