using Ictclas.Model.Storage;
using Ictclas.Training;

namespace Ictclas.Tests.Support;

/// <summary>Models from a corpus of twenty sentences, which were written and model-labelled for the tests.</summary>
internal static class TinyModel
{
    private static readonly Lazy<byte[]> Trained = new(() => Train(new TrainingOptions { Corpora = [Corpus] }));

    public static string Corpus => Repository.PathOf("tests/fixtures/corpus.txt");

    public static byte[] Bytes => [.. Trained.Value];

    public static byte[] Train(TrainingOptions options)
    {
        using var stream = new MemoryStream();
        Trainer.Train(options, stream);
        return stream.ToArray();
    }

    public static LexicalAnalyzer Analyzer(byte[] bytes) =>
        new(
            new AnalyzerOptions
            {
                Model = new LexicalModel(new ModelFile("a test model", FlatArray<byte>.CopyOf(bytes), verify: true)),
            });
}
