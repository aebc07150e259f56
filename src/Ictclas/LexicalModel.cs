using System.IO.MemoryMappedFiles;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Schemes;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas;

/// <summary>A compiled model, read in place. It is immutable, and any number of analyzers can share it.</summary>
public sealed class LexicalModel : IDisposable
{
    private readonly MemoryMappedViewAccessor? view;
    private volatile bool disposed;

    internal LexicalModel(ModelFile file, MemoryMappedViewAccessor? view = null)
    {
        this.view = view;
        File = file;
        Tokens = file.Manifest.Tokens;
        Manifest manifest = file.Manifest;
        Tables = new ModelTables(file.Sections, FormatProfile.Of(file.Format), manifest.Layers, manifest.Tags.Count);
    }

    /// <summary>The model that is embedded in the library. Disposing it does nothing.</summary>
    public static LexicalModel Default => Embedded.Model;

    /// <summary>The layers that the model was trained with.</summary>
    public Layers Layers => Tables.Layers;

    internal string Name => File.Name;

    internal Spelling Spelling => Tables.Spelling;

    // Made when first needed; two threads would only make it twice.
    private ClosedClasses ClosedClasses => field ??= new ClosedClasses(Spelling);

    internal ModelFile File { get; }

    internal ModelTables Tables { get; }

    private double Tokens { get; }

    /// <summary>
    /// Maps a model file into memory and verifies its checksums. The file must not change while it is open.
    /// </summary>
    /// <exception cref="ModelException">
    /// The file is missing, truncated, damaged, not a model, or from a newer release.
    /// </exception>
    public static LexicalModel Open(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        MemoryMappedViewAccessor? view = null;
        try
        {
            using var file =
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, bufferSize: 0);
            if (!file.CanSeek || file.Length is 0 or > int.MaxValue)
            {
                bool empty = file.CanSeek && file.Length == 0;
                string cause = empty ? "the model is truncated: the file is empty" : "not an Ictclas.NET model";
                throw new ModelException(path, cause);
            }

            using var map = MemoryMappedFile.CreateFromFile(
                file,
                null,
                0,
                MemoryMappedFileAccess.Read,
                HandleInheritability.None,
                leaveOpen: true);
            view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
            FlatArray<byte> bytes = FlatArray<byte>.Over(view, (int)file.Length);
            var model = new LexicalModel(new ModelFile(path, bytes, verify: true), view);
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

    /// <summary>Folds a text in place as look-up does: to half-width, lower-case and simplified characters.</summary>
    public void Fold(Span<char> text)
    {
        using Use use = Hold();
        ReadOnlySpan<char> folding = Tables.Alphabet.Folding;
        foreach (ref char unit in text)
        {
            unit = folding[unit];
        }
    }
    /// <summary>
    /// Looks a word up in the model's dictionary, in any width, case or script. Null if it is not there.
    /// </summary>
    public KnownWord? Find(ReadOnlySpan<char> word)
    {
        using Use use = Hold();
        WordId id = Tables.FindWord(word);
        if (id.IsNone || Tables.Lexicon.Entries[id].TagCount == 0)
        {
            return null;
        }

        double probability = Math.Exp(-Cost.ToNats(Tables.Lexicon.Entries[id].Unigram));
        return new KnownWord(id, probability, Math.Max(1, (long)Math.Round(probability * Tokens)));
    }

    /// <summary>The corpus tags of a word, each with an estimate of its count, the commonest first.</summary>
    public (string Tag, long Count)[] TagsOf(ReadOnlySpan<char> word)
    {
        using Use use = Hold();
        if (Find(word) is not KnownWord known)
        {
            return [];
        }

        IEnumerable<(int Tag, double Share)> shares = Tables.Tags.SharesOf(Tables.Lexicon.Entries[known.Id]);
        long CountOf(double share) => Math.Max(1, (long)Math.Round(share * known.Count));
        return [.. shares.Select(tag => (File.Manifest.Tags[tag.Tag], CountOf(tag.Share)))];
    }

    /// <summary>
    /// Unmaps the file once running calls have ended. Later calls throw <see cref="ObjectDisposedException"/>.
    /// </summary>
    public void Dispose()
    {
        if (view is not null)
        {
            disposed = true;
            view.Dispose();
        }
    }

    internal TagNames NamesIn(TagScheme scheme) => new(Tables, File.Manifest.Tags, ClosedClasses, scheme);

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
        public static readonly LexicalModel Model = Open();

        private static LexicalModel Open()
        {
            Stream resource = typeof(Embedded).Assembly.GetManifestResourceStream("ictclas.model")!;
            var bytes = FlatArray<byte>.Over((UnmanagedMemoryStream)resource);
            return new LexicalModel(new ModelFile("the embedded model", bytes, verify: false));
        }
    }
}
