using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;

namespace Ictclas.Tasks.Discovery;

/// <summary>Judges a run of chosen words, by their tags, as the pieces of one longer word.</summary>
internal static class Pieces
{
    private static readonly bool[] Content = Marked("n nr ns nt nz Ng v vn Vg a an Ag b z j h k");
    private static readonly bool[] Nominal = Marked("n nr ns nt nz Ng vn an j k");
    private static readonly bool[] Function = Marked("u p c y r");

    /// <summary>Whether they read as a term: content words, then a noun or a loose character.</summary>
    public static bool FormATerm(Workspace work, int first, int last)
    {
        for (int word = first; word <= last; word++)
        {
            int tag = work.Path.Tags[word];
            if (!Content[tag] && (Function[tag] || word == first || word == last || LengthOf(work, word) > 1))
            {
                return false;
            }
        }

        // A verb before a whole word mostly governs it.
        bool governs =
            last == first + 1 &&
            work.Path.Tags[first] == TagSet.Verb &&
            LengthOf(work, first) + LengthOf(work, last) > 2;
        return (Nominal[work.Path.Tags[last]] || LengthOf(work, last) == 1) && !governs;
    }

    /// <summary>Whether they read as a piece of syntax: a function word at either end, or a particle within.</summary>
    public static bool FormAPhrase(Workspace work, int first, int last) =>
        Function[work.Path.Tags[first]] ||
        Function[work.Path.Tags[last]] ||
        work.Path.Tags.AsSpan(first..last).Contains(TagSet.Particle);

    /// <summary>The tag of the word that they would form.</summary>
    public static byte TagOf(Workspace work, int first, int last) =>
        work.Path.Tags[first] == TagSet.Person ? TagSet.Person
        : work.Path.Tags[first] == TagSet.Verb &&
        last == first + 1 &&
        LengthOf(work, first) + LengthOf(work, last) == 2
            ? TagSet.Verb
        : TagSet.Noun;

    private static int LengthOf(Workspace work, int word) => work.Lattice.Edges[work.Path.Words[word]].Length;

    private static bool[] Marked(string tags) =>
        [
            .. Enumerable
                .Range(0, TagSet.MaxTags)
                .Select(tag => tag < TagSet.CorpusTags && tags.Split(' ').Contains(TagSet.All[tag].Name)),
        ];
}
