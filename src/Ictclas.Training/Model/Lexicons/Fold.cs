using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>A model in the making, counted from some of the samples, so that the others are new text to it.</summary>
internal sealed class Fold(Sections shared, List<Sample> samples, Func<int, bool> sees, int words)
{
    private RoughSegmenter? rough;

    public Sections Sections { get; } = shared.Fork();

    public IEnumerable<Sample> Samples => samples.Where(sample => sees(sample.Fold));

    public WordEntry[] Entries { get; } = new WordEntry[words];

    /// <summary>How often the samples hold each word and each class.</summary>
    public double[] Counts { get; } = new double[words];

    public bool Sees(int fold) => sees(fold);

    /// <summary>Copies <see cref="Entries"/> into the sections.</summary>
    public void Publish()
    {
        Sections.Set<WordEntry>(Lexicon.EntrySection, Entries);
        rough = new RoughSegmenter(Sections, new Lexicon(Sections));
    }

    /// <summary>Cuts the workspace's sentence roughly, and returns the edges of the best path.</summary>
    public List<Edge> RoughCut(Workspace work)
    {
        rough!.Build(work.Lattice, work.Rough, new RoughLimits(Paths: 1));
        return work.Lattice.BestRoughPath();
    }
}
