using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace CogFirmware.Bench.Flash;

/// <summary>The half of a library that is in the firmware. An image loads only where the halves match.</summary>
internal sealed record NativeAssembly(string Name, string? Version, uint Checksum)
{
    /// <summary>What a library needs of the firmware, or null if it is all managed code.</summary>
    /// <param name="library">The path of its .dll, which has the .pe file beside it.</param>
    public static NativeAssembly? NeededBy(string library)
    {
        byte[] pe = File.ReadAllBytes(Path.ChangeExtension(library, ".pe"));
        uint checksum = new PeAssembly(pe).NativeChecksum;
        return checksum == 0
            ? null
            : new NativeAssembly(Path.GetFileNameWithoutExtension(library), NativeVersionOf(library), checksum);
    }

    /// <summary>A ready image gives only the checksum. That is enough, because it covers the library's name too.</summary>
    public bool IsMetBy(NativeAssembly own) => Version is null ? own.Checksum == Checksum : own == this;

    public override string ToString() => Version is null ? $"checksum 0x{Checksum:X8}" : $"{Version} (checksum 0x{Checksum:X8})";

    private static string NativeVersionOf(string library)
    {
        using var file = new PEReader(File.OpenRead(library));
        MetadataReader metadata = file.GetMetadataReader();
        CustomAttributeHandleCollection attributes = metadata.GetAssemblyDefinition().GetCustomAttributes();
        foreach (CustomAttribute attribute in attributes.Select(metadata.GetCustomAttribute))
        {
            if (metadata.GetString(TypeNameOf(attribute, metadata)) == "AssemblyNativeVersionAttribute")
            {
                // The arguments follow a two-byte marker.
                BlobReader arguments = metadata.GetBlobReader(attribute.Value);
                arguments.ReadUInt16();
                return arguments.ReadSerializedString()!;
            }
        }

        throw new InputException(
            $"{Path.GetFileName(library)} has native code but states no native version, so its package is damaged.");
    }

    // mscorlib defines the attribute, and the other libraries refer to it.
    private static StringHandle TypeNameOf(CustomAttribute attribute, MetadataReader metadata)
    {
        if (attribute.Constructor.Kind == HandleKind.MethodDefinition)
        {
            MethodDefinition constructor = metadata.GetMethodDefinition((MethodDefinitionHandle)attribute.Constructor);
            return metadata.GetTypeDefinition(constructor.GetDeclaringType()).Name;
        }

        MemberReference reference = metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor);
        return metadata.GetTypeReference((TypeReferenceHandle)reference.Parent).Name;
    }
}
