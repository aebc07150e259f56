using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Vocabularies;
using Ictclas.Model.Lexicons;

namespace Ictclas.Tasks.Discovery;

/// <summary>A run of chosen words, seen as the pieces of one longer word.</summary>
internal readonly struct Pieces(Workspace work, ModelTables model, int first, int last)
{
    private static readonly bool[] Content = Marked("n nr ns nt nz Ng v vn Vg a an Ag b z j h k");
    private static readonly bool[] Nominal = Marked("n nr ns nt nz Ng vn an j k");
    private static readonly bool[] Function = Marked("u p c y r");
    private static readonly bool[] Names = Marked("nr ns nz");
    private static readonly bool[] Epithets = Marked("nr nz n a");

    public int Count => last - first + 1;

    /// <summary>Content words, then a noun or a loose character.</summary>
    public bool FormATerm
    {
        get
        {
            for (int word = first; word <= last; word++)
            {
                int tag = Tags[word];
                if (!Content[tag] && (Function[tag] || word == first || word == last || LengthOf(word) > 1))
                {
                    return false;
                }
            }

            // A verb before a whole word mostly governs it.
            bool governs = Count == 2 && Tags[first] == TagId.Verb && LongOnes > 0;
            return (Nominal[Tags[last]] || LengthOf(last) == 1) && !governs;
        }
    }

    /// <summary>A piece of syntax: a function word at either end, or a particle within.</summary>
    public bool FormAPhrase =>
        Function[Tags[first]] || Function[Tags[last]] || Tags[first..last].Contains(TagId.Particle);

    public bool AreListed => Listing.Evidence(work.Lattice.Listed.Of(EdgeOf(first).Start, EdgeOf(last).End)) != 0;

    public bool AreWordAndSuffix => Count == 2 && LengthOf(first) > 1 && LengthOf(last) == 1 && Nominal[Tags[last]];

    /// <summary>As the nickname 白面书生 is.</summary>
    public bool AreEpithetAndNoun =>
        Count == 2 && Epithets[Tags[first]] && Tags[last] == TagId.Noun && LengthOf(last) == 2 && Familiarity == 0;

    public bool HoldAPerson => Tags.Slice(first, Count).Contains(TagId.Person);

    public bool OpenWithAName => Names[Tags[first]] && LengthOf(first) > 1;

    /// <summary>How many have several characters.</summary>
    public int LongOnes
    {
        get
        {
            int count = 0;
            for (int word = first; word <= last; word++)
            {
                count += LengthOf(word) > 1 ? 1 : 0;
            }

            return count;
        }
    }

    /// <summary>How often training had the least familiar pair of them as two words.</summary>
    public int Familiarity
    {
        get
        {
            int least = int.MaxValue;
            for (int word = first; word < last && least > 0; word++)
            {
                int pair = AdviceFeatures.FamiliarityOf(model, EdgeOf(word).Class, EdgeOf(word + 1).Class);
                least = Math.Min(least, pair);
            }

            return least;
        }
    }

    /// <summary>The tag of the word that they would form.</summary>
    public TagId Tag =>
        Tags[first] == TagId.Person ? TagId.Person
        : Tags[first] == TagId.Verb && Count == 2 && LongOnes == 0 ? TagId.Verb
        : TagId.Noun;

    private ReadOnlySpan<TagId> Tags => work.Tagger.Tags;

    // By tag: whether it is one of these.
    private static bool[] Marked(string tags)
    {
        bool[] marked = new bool[TagSet.MaxTags];
        foreach (string tag in tags.Split(' '))
        {
            marked[TagSet.IndexOf(tag)] = true;
        }

        return marked;
    }

    private ref readonly Edge EdgeOf(int word) => ref work.EdgeOf(word);

    private int LengthOf(int word) => EdgeOf(word).Length;
}
