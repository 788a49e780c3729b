using System.IO.Compression;
using System.Reflection.Metadata;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CogFirmware.Tools;

/// <summary>The sources that an assembly was built from. Its .pdb names them, and holds those that the build generated.</summary>
internal static class BuiltSources
{
    private static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");

    public static IEnumerable<SyntaxTree> Of(string assembly)
    {
        using var symbols = MetadataReaderProvider.FromPortablePdbStream(File.OpenRead(Path.ChangeExtension(assembly, ".pdb")));
        MetadataReader pdb = symbols.GetMetadataReader();
        foreach (DocumentHandle document in pdb.Documents)
        {
            string path = pdb.GetString(pdb.GetDocument(document).Name);
            byte[]? embedded = pdb.GetCustomDebugInformation(document).Select(pdb.GetCustomDebugInformation)
                .Where(entry => pdb.GetGuid(entry.Kind) == EmbeddedSource)
                .Select(entry => pdb.GetBlobBytes(entry.Value))
                .SingleOrDefault();
            yield return CSharpSyntaxTree.ParseText(embedded is null ? File.ReadAllText(path) : Unpack(embedded), path: path);
        }
    }

    // The first four bytes are 0 if the text after them is not compressed.
    private static string Unpack(byte[] embedded)
    {
        Stream text = new MemoryStream(embedded[4..]);
        bool isCompressed = BitConverter.ToInt32(embedded) != 0;
        using var reader = new StreamReader(isCompressed ? new DeflateStream(text, CompressionMode.Decompress) : text);
        return reader.ReadToEnd();
    }
}
