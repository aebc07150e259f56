using System.IO.Compression;

namespace Ictclas.Tests.Support;

/// <summary>What a release wrote. tests/fixtures/README.md describes the files.</summary>
internal sealed class ReleaseFolder(string version)
{
    public static ReleaseFolder First { get; } = new("0.1");

    public static ReleaseFolder Second { get; } = new("0.2");

    public string this[string name] => Repository.PathOf($"tests/fixtures/release-{version}/{name}");

    /// <summary>Puts a model in the folder as old.model, and returns its path.</summary>
    public string Unpack(string archive, Folder folder)
    {
        using var packed = new GZipStream(File.OpenRead(this[archive]), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return folder.Write("old.model", bytes.ToArray());
    }

    public void Copy(Folder folder, params string[] names) =>
        Array.ForEach(names, name => File.Copy(this[name], folder[name]));

    public void Replay(string transcript, Folder folder) => Transcript.Replay(File.ReadAllText(this[transcript]), folder);
}
