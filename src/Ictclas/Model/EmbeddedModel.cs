using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Model;

/// <summary>The model file within the library. Its alphabet also serves whatever has no model of its own.</summary>
internal static class EmbeddedModel
{
    public static readonly ModelFile File = Open();

    public static readonly Alphabet Alphabet = new(File.Sections);

    private static ModelFile Open()
    {
        var resource =
            (UnmanagedMemoryStream)typeof(EmbeddedModel).Assembly.GetManifestResourceStream("ictclas.model")!;
        return new ModelFile("the embedded model", FlatArray<byte>.Over(resource), verify: false);
    }
}
