using System.IO.MemoryMappedFiles;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas;

/// <summary>A compiled model, read in place. It is immutable, and any number of analyzers can share it.</summary>
public sealed class LexicalModel : IDisposable
{
    private readonly MemoryMappedViewAccessor? view;
    private volatile bool disposed;

    internal LexicalModel(string name, FlatArray<byte> bytes, bool verify, MemoryMappedViewAccessor? view = null)
    {
        this.view = view;
        Name = name;
        File = new ModelFile(name, bytes, verify);
        Tables = new ModelTables(File.Sections, File.Manifest.Layers, File.Manifest.Tags.Count);
    }

    /// <summary>The model that is embedded in the library. Disposing it does nothing.</summary>
    public static LexicalModel Default => Embedded.Model;

    /// <summary>The layers that the model was trained with.</summary>
    public Layers Layers => Tables.Layers;

    internal string Name { get; }

    internal bool IsMapped => view is not null;

    internal ModelFile File { get; }

    internal ModelTables Tables { get; }

    /// <summary>Maps a model file into memory and verifies its checksums. The file must not change while it is open.</summary>
    /// <exception cref="ModelException">The file is missing, truncated, damaged, not a model, or from a newer release.</exception>
    public static LexicalModel Open(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        MemoryMappedViewAccessor? view = null;
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, bufferSize: 0);
            if (!file.CanSeek || file.Length is 0 or > int.MaxValue)
            {
                throw new ModelException(path, file.CanSeek && file.Length == 0 ? "the model is truncated: the file is empty" : "not an Ictclas.NET model");
            }

            using var map = MemoryMappedFile.CreateFromFile(file, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
            view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
            var model = new LexicalModel(path, FlatArray<byte>.Over(view, (int)file.Length), verify: true, view);
            view = null;
            return model;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ModelException(path, "cannot open the model: " + InputFile.CauseOf(path, error), error);
        }
        finally
        {
            view?.Dispose();
        }
    }

    /// <summary>Unmaps the file once running calls have ended. Later calls throw <see cref="ObjectDisposedException"/>.</summary>
    public void Dispose()
    {
        disposed = view is not null;
        view?.Dispose();
    }

    /// <summary>Keeps the mapping open until the result is disposed.</summary>
    internal Use Hold()
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        bool held = false;
        view?.SafeMemoryMappedViewHandle.DangerousAddRef(ref held);
        return new Use(view);
    }

    internal readonly struct Use(MemoryMappedViewAccessor? view) : IDisposable
    {
        public void Dispose() => view?.SafeMemoryMappedViewHandle.DangerousRelease();
    }

    private static class Embedded
    {
        public static readonly LexicalModel Model = new(
            "the embedded model",
            FlatArray<byte>.Over((UnmanagedMemoryStream)typeof(LexicalModel).Assembly.GetManifestResourceStream("ictclas.model")!),
            verify: false);
    }
}
