using Ictclas.Cascade.Formats;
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

    public WordEntry[] Entries { get; private init; } = new WordEntry[words];

    /// <summary>How often the samples hold each word and each class.</summary>
    public double[] Counts { get; private init; } = new double[words];

    public bool Sees(int fold) => sees(fold);

    /// <summary>A fold with the same counts, which can be given weights of its own.</summary>
    public Fold Fork() => new(Sections, samples, sees, words: 0) { Entries = [.. Entries], Counts = Counts };

    /// <summary>Copies <see cref="Entries"/> into the sections.</summary>
    public void Publish()
    {
        Sections.Set<WordEntry>(Lexicon.EntrySection, Entries);
        rough = new RoughSegmenter(Sections, new Lexicon(Sections), FormatProfile.Current.NameRules);
    }

    /// <summary>Cuts the workspace's sentence roughly, and returns the edges of the best path.</summary>
    public List<Edge> RoughCut(Workspace work)
    {
        rough!.Build(work.Lattice, work.Rough, new RoughLimits(Paths: 1));
        return work.Lattice.BestRoughPath();
    }
}
