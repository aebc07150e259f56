using Lucene.Net.Analysis;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Store;
using Lucene.Net.Util;

namespace Ictclas.Tests.Support;

/// <summary>
/// Documents of one field, indexed in memory with offsets, so that the writer refuses any that go backwards.
/// </summary>
internal sealed class SearchIndex : IDisposable
{
    public const string Field = "body";

    private readonly RAMDirectory directory = new();

    public SearchIndex(Analyzer analyzer, IEnumerable<string> documents)
    {
        var type = new FieldType(TextField.TYPE_STORED)
        {
            IndexOptions = IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS,
            StoreTermVectors = true,
            StoreTermVectorPositions = true,
            StoreTermVectorOffsets = true,
        };
        using (var writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, analyzer)))
        {
            writer.AddDocuments(documents.Select(text => new[] { new Field(Field, text, type) }));
        }

        Reader = DirectoryReader.Open(directory);
    }

    public DirectoryReader Reader { get; }

    public int[] Find(Query query) =>
        [.. new IndexSearcher(Reader).Search(query, Reader.MaxDoc).ScoreDocs.Select(hit => hit.Doc).Order()];

    public void Dispose()
    {
        Reader.Dispose();
        directory.Dispose();
    }
}
