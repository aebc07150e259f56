using Ictclas.Cascade.Entities;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Corrections;

/// <summary>
/// Goes through a sentence from its end, and asks of each doubtful word what name ends there by the user's labels. It
/// passes over the other words of a name, so names never overlap, and of two that nest the outer wins.
/// </summary>
internal sealed class NameCorrector(Tagger tagger, Question question)
{
    private const int Presumption = 2 * Cost.PerNat;
    private const int MostWords = 16;
    private const int MostWordsOfPerson = 6;
    // Names of more words than these are alike: for a cue, and for a feature.
    private const int SeveralWords = 4;
    private const int ManyWords = 6;

    private static readonly WordClass[] Kinds = [WordClass.Person, WordClass.Place, WordClass.Organization];

    // By word: the cascade's compound that holds it, counted within the sentence; or one of no words.
    private readonly Compound[] holding = new Compound[Sentence.Positions];
    private readonly Buffer<Compound> changed = new();

    /// <summary>The names that it has added or changed, in words of the sentence.</summary>
    public ReadOnlySpan<Compound> Changed => changed.Span;

    public void Forget() => changed.Clear();

    /// <param name="words">The sentence's words, which are the last of the result's.</param>
    /// <param name="result">Its compounds over those words are replaced.</param>
    /// <param name="layers">It makes no entity of a kind whose layer is off.</param>
    public void Run(ref CorrectedWords words, TextResult result, Layers layers)
    {
        if (words.Model.Cues[(int)Topic.Name] is not CueSet doubtful)
        {
            return;
        }

        int before = result.Words.Count - words.Count;
        TakeCompounds(result.Compounds, before, words.Count);
        int kept = result.Compounds.Count;
        for (int last = words.Count - 1; last >= 0;)
        {
            Compound usual = holding[last].End == last + 1 ? holding[last] : new Compound(last, 1, words[last].Name);
            Cues cues = CuesOf(words, usual);
            Compound name = doubtful.HasAny(cues) ? Ask(ref words, usual, cues, layers) : usual;
            if (name != usual)
            {
                Change(words, name, usual);
            }

            if (name.Count > 1)
            {
                result.Compounds.Add() = name with { First = before + name.First };
            }

            last = name.First - 1;
        }

        result.Compounds.Span[kept..].Reverse();
    }

    private static Cues CuesOf(in CorrectedWords words, Compound usual)
    {
        int last = usual.End - 1, sort = (usual.Name << 1) | (usual.Count > 1 ? 1 : 0), code = words.LastCodeOf(last);
        ref readonly Edge edge = ref words.EdgeOf(last);
        return Cues.Of(
            PerfectHash.Key(CueKind.NameEnding, words.Lattice.Sentence.CodeAt(edge.End - 2), code, sort),
            PerfectHash.Key(CueKind.NameLastWord, edge.Word, words.TagOf(last), sort),
            PerfectHash.Key(CueKind.NameLastCharacter, code, Math.Min(edge.Length, 2), sort),
            PerfectHash.Key(CueKind.NameLastTag, words.TagOf(last), words.EntryOf(last).Band / 4, sort));
    }

    private static bool EndsClause(in CorrectedWords words, int index) =>
        words.TagOf(index) == TagId.Punctuation && words.Model.Spelling.IsPause(words.FirstCodeOf(index));

    // A name may hold a space beside a Latin word, but not between two Chinese ones.
    private static bool IsSetApart(in CorrectedWords words, int index)
    {
        ReadOnlySpan<Atom> pair = words.Lattice.Sentence.Atoms.Slice(words.EdgeOf(index).End - 1, 2);
        return pair[1].Before != Gap.None && pair[0].Kind != AtomKind.Letters && pair[1].Kind != AtomKind.Letters;
    }

    private static bool IsBarred(in CorrectedWords words, int first, int last) =>
        first < last && words.Lattice.Sentence.IsForbidden(words.EdgeOf(first).Start, words.EdgeOf(last).End);

    private void TakeCompounds(Buffer<Compound> compounds, int before, int count)
    {
        holding.AsSpan(0, count).Clear();
        for (; compounds.Count > 0 && compounds.Span[^1].First >= before; compounds.Count--)
        {
            Compound own = compounds.Span[^1] with { First = compounds.Span[^1].First - before };
            holding.AsSpan(own.First, own.Count).Fill(own);
        }
    }

    private Compound Ask(ref CorrectedWords words, Compound usual, in Cues cues, Layers layers)
    {
        int last = usual.End - 1;
        if (usual.Count == 1 && tagger.UserTagOf(last) is not null)
        {
            return usual;
        }

        CueSet doubtful = words.Model.Cues[(int)Topic.Name]!.Value;
        question.Ask(Topic.Name, words[last].End, cues, ref words.Surroundings);
        Offer(words, usual, usual);
        MetCues met = doubtful.Among(cues);
        if (usual.Name.IsName && met.Offer(WordClass.None))
        {
            Offer(words, new Compound(last, 1, WordClass.None), usual);
        }

        foreach (WordClass kind in Kinds)
        {
            if (LastPass.IsOn(kind, layers) && met.Offer(kind))
            {
                OfferEachStart(words, kind, usual, doubtful);
            }
        }

        Option best = question.Options[words.Model.Judge!.Choose(question)];
        int first = last;
        while (words[first].Start > best.Start)
        {
            first--;
        }

        return new Compound(first, last - first + 1, new WordClass((ushort)best.Answer));
    }

    private void OfferEachStart(in CorrectedWords words, WordClass kind, Compound usual, CueSet doubtful)
    {
        int last = usual.End - 1, most = kind == WordClass.Person ? MostWordsOfPerson : MostWords;
        for (int first = last; first >= 0 && first > last - most && !EndsClause(words, first); first--)
        {
            if (first < last && IsSetApart(words, first))
            {
                return;
            }

            var name = new Compound(first, last - first + 1, kind);
            bool isFixed = first == last && tagger.UserTagOf(last) is not null;
            if (name != usual && doubtful.Has(OpeningOf(words, name)) && !IsBarred(words, first, last) && !isFixed)
            {
                Offer(words, name, usual);
            }
        }
    }

    private static ulong OpeningOf(in CorrectedWords words, Compound name) =>
        PerfectHash.Key(CueKind.NameOpening, words.TagOf(name.First), name.Name, Math.Min(name.Count, SeveralWords));

    private void Offer(in CorrectedWords words, Compound name, Compound usual)
    {
        var option = new Option
        {
            Answer = name.Name,
            Start = words[name.First].Start,
            Opening = name.Name.IsName ? OpeningOf(words, name) : 0,
            Prior = name == usual ? 0 : Presumption,
        };
        question.Offer(option, name.Name, words.WindowOf(name.First, name.End - 1));
        if (name.Name.IsName)
        {
            ExtractMake(words, name, usual);
            ExtractNeighbours(words, name.First, name.End - 1);
        }
    }

    private void ExtractMake(in CorrectedWords words, Compound name, Compound usual)
    {
        (int first, int last, int size) = (name.First, name.End - 1, Math.Min(name.Count, 2));
        int listing = words.Lattice.Listed.Of(words.EdgeOf(first).Start, words.EdgeOf(last).End);

        // How it lies to what the cascade has made of its two ends.
        int atStart =
            holding[first].Count == 0 ? 0 : (holding[first].Name << 1) | (holding[first].First == first ? 1 : 0);
        int atEnd = (usual.Name << 2) | (Math.Sign(usual.First - first) + 1);
        question.Add(CorrectionTemplate.Bias, size);
        question.Add(CorrectionTemplate.Sources, atEnd, size);
        question.Add(CorrectionTemplate.Sources, atEnd, words[first].Name + WordClass.SharedCount, atStart);
        question.Add(CorrectionTemplate.Shape, Math.Min(name.Count, ManyWords), words.LengthOf(first, last));
        question.Add(CorrectionTemplate.Spelling, words.KeyOf(first, last));
        question.Add(CorrectionTemplate.Listing, (int)Listing.Kinds(listing), Listing.Tag(listing));
        question.Add(CorrectionTemplate.FirstWord, words.KeyOf(first), size);
        question.Add(CorrectionTemplate.LastWord, words.KeyOf(last), size);
        question.Add(CorrectionTemplate.FirstCharacter, words.FirstCodeOf(first));
        question.Add(CorrectionTemplate.LastCharacter, words.LastCodeOf(last), size);
        question.Add(CorrectionTemplate.Tag, words.TagOf(first), size);
        question.Add(CorrectionTemplate.EndTags, words.TagOf(first), words.TagOf(last), size);
        question.Add(CorrectionTemplate.Frequencies, words.EntryOf(first).Band / 3, words.EntryOf(last).Band / 3, size);
        for (int i = first; i < last; i++)
        {
            question.Add(CorrectionTemplate.InnerWord, words.KeyOf(i));
            question.Add(CorrectionTemplate.InnerTag, words.TagOf(i), holding[i].End == i + 1 ? holding[i].Name : 0);
        }
    }

    private void ExtractNeighbours(in CorrectedWords words, int first, int last)
    {
        Sentence sentence = words.Lattice.Sentence;
        question.Add(CorrectionTemplate.WordBefore, words.KeyOf(first - 1));
        question.Add(CorrectionTemplate.WordAfter, words.KeyOf(last + 1));
        question.Add(CorrectionTemplate.TagBefore, words.TagOf(first - 1));
        question.Add(CorrectionTemplate.TagAfter, words.TagOf(last + 1));
        question.Add(CorrectionTemplate.CharacterBefore, sentence.CodeAt(words.EdgeOf(first).Start - 1));
        question.Add(CorrectionTemplate.CharacterAfter, sentence.CodeAt(words.EdgeOf(last).End));
        question.Add(CorrectionTemplate.WordAndWordAfter, words.KeyOf(last), words.KeyOf(last + 1));
    }

    private void Change(in CorrectedWords words, Compound name, Compound usual)
    {
        changed.Add() = name.Name.IsName ? name : usual with { Name = WordClass.None };
        ref Word word = ref words[name.First];
        if (name.Count > 1 || word.Name == name.Name || tagger.UserTagOf(name.First) is not null)
        {
            return;
        }

        var tag = new TagId((byte)word.Tag);
        if (word.Tag < words.Model.Tags.Count && (name.Name.IsName || tag.NameClass.IsName))
        {
            word.Tag = LastPass.TagOf(name.Name, tag, words.EntryOf(name.First), words.Model.Tags);
        }

        word.Name = name.Name;
        word.Surname = name.Name == WordClass.Person ? word.Surname : default;
    }
}
