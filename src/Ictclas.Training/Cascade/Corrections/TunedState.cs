using System.Text;
using Ictclas.Cascade.Corrections;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Corrections;

/// <summary>
/// All that tuning has learnt, by key. A hash table does not tell its keys, so the model keeps them in sections of
/// their own, which only the next tuning reads.
/// </summary>
internal sealed class TunedState
{
    private const string KeySuffix = ".keys";

    /// <summary>With so many cues in a block of a set, few others are mistaken for one.</summary>
    private const int CuesInBlock = 2;

    private readonly Sections start;

    public TunedState(Sections start, CorrectionModel? before)
    {
        this.start = start;
        Weights = Read(CorrectionModel.WeightSection);

        // What an earlier tuning knew is new to none of this one's folds.
        Words = Read(CorrectionModel.WordSection).ToDictionary(word => word.Key, word => InEveryFold(word.Value));
        Cues = [.. Enum.GetValues<Topic>().Select(topic => KeysOf(CorrectionModel.CueSection(topic)).ToHashSet())];
        OwnTags = [.. before?.OwnTags ?? []];
    }

    public Dictionary<ulong, int> Weights { get; }

    /// <summary>As <see cref="LabelledWords"/> reads them.</summary>
    public Dictionary<ulong, int> Words { get; }

    /// <summary>By <see cref="Topic"/>.</summary>
    public HashSet<ulong>[] Cues { get; }

    public List<string> OwnTags { get; }

    /// <summary>The sections of the model that it started from, with its own.</summary>
    public Sections Write()
    {
        Sections sections = start.Fork();
        Write(sections, CorrectionModel.WeightSection, Weights);
        Write(sections, CorrectionModel.WordSection, Words);
        sections.Set<byte>(CorrectionModel.TagSection, Encoding.UTF8.GetBytes(string.Join('\n', OwnTags)));
        foreach (Topic topic in Enum.GetValues<Topic>().Where(topic => Cues[(int)topic].Count > 0))
        {
            ulong[] cues = [.. Cues[(int)topic].Order()];
            ulong[] blocks = new ulong[(cues.Length / CuesInBlock) + 1];
            foreach ((int block, ulong bits) in cues.Select(cue => CueSet.PlaceOf(cue, blocks.Length)))
            {
                blocks[block] |= bits;
            }

            sections.Set<ulong>(CorrectionModel.CueSection(topic), blocks);
            sections.Set<ulong>(CorrectionModel.CueSection(topic) + KeySuffix, cues);
        }

        return sections;
    }

    private static int InEveryFold(int value) =>
        value == LabelledWords.GoesOn ? value : value | (LabelledWords.GoesOn - 1);

    private static void Write(Sections sections, string name, Dictionary<ulong, int> values)
    {
        ulong[] keys = [.. values.Keys.Where(key => values[key] != 0).Order()];
        HashTableBuilder.SetScalars(sections, name, keys.Select(key => (key, values[key])));
        sections.Set<ulong>(name + KeySuffix, keys);
    }

    private ulong[] KeysOf(string name) =>
        start.Has(name + KeySuffix) ? start.Get<ulong>(name + KeySuffix, least: 0).Span.ToArray() : [];

    private Dictionary<ulong, int> Read(string name)
    {
        if (!start.HasTable(name))
        {
            return [];
        }

        var table = new ScalarTable(start, name);
        return KeysOf(name).ToDictionary(key => key, key => table[key]);
    }
}
