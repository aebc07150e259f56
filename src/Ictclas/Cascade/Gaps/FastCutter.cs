using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Gaps;

/// <summary>
/// Cuts a sentence wherever the first pass thinks a cut likelier than not, and the user's lists allow.
/// </summary>
internal sealed class FastCutter
{
    /// <summary>
    /// A vocabulary's entry is taken if the gaps that it overrules have no greater odds than this in all.
    /// </summary>
    private const int AdviceGain = 5 * GapModel.PerNat;

    /// <summary>The model has seen a word of this band often enough to need no advice on it.</summary>
    private const int CommonBand = 4;

    private readonly bool[] cuts = new bool[Sentence.Positions];
    private readonly byte[] starts = new byte[Sentence.Positions];
    private readonly TrieNode[] nodes = new TrieNode[Sentence.Positions];
    private readonly TrieMatch[] words = new TrieMatch[Sentence.Positions];

    /// <summary>The position of each cut, the sentence's two ends too.</summary>
    public ReadOnlySpan<byte> Cut(Sentence sentence, ReadOnlySpan<short> odds, Lexicon lexicon)
    {
        Decide(sentence, odds);
        foreach (ref readonly Advice advice in sentence.Advised)
        {
            if (IsWorthTaking(advice, sentence, odds, lexicon))
            {
                MakeWord(advice.Start, advice.End);
            }
        }

        foreach (ref readonly UserSpan word in sentence.Fixed)
        {
            MakeWord(word.Start, word.End);
        }

        if (sentence.ForbidsAny)
        {
            SplitForbidden(sentence, odds);
        }

        return ListCuts(sentence.Length);
    }

    /// <summary>Each word with the trie's value for it, which is 0 for a word of the user's dictionary.</summary>
    public ReadOnlySpan<TrieMatch> LookUp(Sentence sentence, Lexicon lexicon, ReadOnlySpan<byte> bounds)
    {
        Span<TrieNode> found = nodes.AsSpan(0, bounds.Length - 1);
        lexicon.FindEach(sentence.TrieSymbols, bounds, found);
        for (int i = 0; i < found.Length; i++)
        {
            int value = Branchless.IfElse0(sentence.Reach[bounds[i]] > bounds[i], found[i].Value);
            words[i] = new TrieMatch(value, bounds[i], bounds[i + 1]);
        }

        return words.AsSpan(0, found.Length);
    }

    // Whatever the odds, an address or an emoji is a word alone, and so is any mark but a name's dot and a hyphen.
    private void Decide(Sentence sentence, ReadOnlySpan<short> odds)
    {
        const int Loners = (1 << (int)AtomKind.Url) | (1 << (int)AtomKind.Email) | (1 << (int)AtomKind.Emoji) |
            (1 << (int)AtomKind.Punctuation);
        ReadOnlySpan<Atom> atoms = sentence.Atoms[..sentence.Length];
        bool[] cuts = this.cuts;
        bool followsLoner = true;
        for (int i = 0; i < atoms.Length; i++)
        {
            ref readonly Atom atom = ref atoms[i];
            bool isLoner =
                ((Loners >> (int)atom.Kind) & 1) != 0 & atom.Code != Symbols.NameDot & atom.Code != Symbols.Minus;
            cuts[i] = (odds[i] > 0) | (atom.Before != Gap.None) | isLoner | followsLoner;
            followsLoner = isLoner;
        }

        cuts[atoms.Length] = true;
    }

    private static bool IsWorthTaking(in Advice advice, Sentence sentence, ReadOnlySpan<short> odds, Lexicon lexicon)
    {
        ReadOnlySpan<Atom> atoms = sentence.Atoms[advice.Start..advice.End];
        int value = lexicon.Find(atoms);
        bool isCommon = value < lexicon.Count && lexicon.Entries[value].Band >= CommonBand;
        bool isListed = Listing.Evidence(lexicon.ListingOf(value)) != 0;
        if (isCommon || (advice.IsGeneral && isListed) || !sentence.AllowsAcrossSpaces(advice.Start, advice.End))
        {
            return false;
        }

        // No match of a Latin phrase is an accident.
        foreach (ref readonly Atom atom in atoms)
        {
            if (atom.Kind == AtomKind.Letters)
            {
                return true;
            }
        }

        return Sentence.StrainOf(odds[advice.Start..(advice.End + 1)]) <= AdviceGain;
    }

    private void MakeWord(int start, int end)
    {
        cuts.AsSpan(start..end).Clear();
        (cuts[start], cuts[end]) = (true, true);
    }

    // A forbidden word is cut at its weakest join, and its parts again if they are forbidden too.
    private void SplitForbidden(Sentence sentence, ReadOnlySpan<short> odds)
    {
        for (int start = 0; start < sentence.Length;)
        {
            int end = start + 1 + cuts.AsSpan(start + 1).IndexOf(true), weakest = start + 1;
            if (end == weakest || sentence.Reach[start] == start || !sentence.IsForbidden(start, end))
            {
                start = end;
                continue;
            }

            for (int position = weakest; position < end; position++)
            {
                weakest = odds[position] > odds[weakest] ? position : weakest;
            }

            cuts[weakest] = true;
        }
    }

    private ReadOnlySpan<byte> ListCuts(int length)
    {
        int count = 0;
        for (int position = 0; position <= length; position++)
        {
            starts[count] = (byte)position;
            count += Branchless.Count(cuts[position]);
        }

        return starts.AsSpan(0, count);
    }
}
