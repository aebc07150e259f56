using Ictclas.Cascade;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.UserWords;

namespace Ictclas.Tasks.Search;

/// <summary>Lists a text's compounds, their words, and the parts of long words, each whole before its parts.</summary>
internal sealed class SearchSplitter(string text, ModelTables model, TagNames names, TextWorkspace work)
{
    private const int ShortestSplit = 3;

    private readonly List<SearchToken> tokens = [];
    private int position;

    public SearchToken[] Split(TextResult result)
    {
        for (int i = 0, next = 0; i < result.Words.Count;)
        {
            bool compound = next < result.Compounds.Count && result.Compounds[next].First == i;
            int whole = compound ? Open(result.Whole(result.Compounds[next]), result) : -1;
            for (int end = i + (compound ? result.Compounds[next++].Count : 1); i < end; i++)
            {
                Add(result.Words[i], result);
            }

            Close(whole);
        }

        return [.. tokens];
    }

    private int Open(Word word, TextResult result)
    {
        tokens.Add(new SearchToken(text[word.Start..word.End], result.TagOf(word, names), word.Start, position, 1));
        return tokens.Count - 1;
    }

    private void Close(int token)
    {
        if (token >= 0)
        {
            position = Math.Max(position, tokens[token].Position + 1);
            tokens[token] = tokens[token] with { PositionLength = position - tokens[token].Position };
        }
    }

    private void Add(Word word, TextResult result)
    {
        int whole = Open(word, result);
        bool splits = word.End - word.Start is >= ShortestSplit and <= Sentence.MaxAtoms;
        foreach (Word part in splits && word.Tag is not (TagSet.Number or TagSet.Time) ? PartsOf(word) : [])
        {
            Add(part, result);
        }

        Close(whole);
    }

    private List<Word> PartsOf(Word word)
    {
        if (word.Surname > 0)
        {
            int given = word.Start + word.Surname;
            return [word with { End = given, Surname = 0 }, word with { Start = given, Surname = 0 }];
        }

        work.Atoms.Clear();
        model.Atomizer.Split(text.AsSpan(0, word.End), work.Atoms, word.Start);
        List<Word> parts = word.Name == WordClass.Person ? BetweenDots(word) : BestCut(word);
        return parts.Count > 1 ? parts : [];
    }

    // The characters of a foreign name stand for sounds, so the words among them mean nothing.
    private List<Word> BetweenDots(Word name)
    {
        var parts = new List<Word>();
        foreach (Atom atom in work.Atoms.Span)
        {
            if (atom.Code != Symbols.NameDot)
            {
                bool goesOn = parts.Count > 0 && parts[^1].End == atom.Start;
                parts.Add(name with { Start = goesOn ? parts[^1].Start : atom.Start, End = atom.End });
                parts.RemoveRange(Math.Max(parts.Count - 2, 0), goesOn ? 1 : 0);
            }
        }

        return parts;
    }

    // The likeliest cut into shorter words, unless it is mostly loose characters.
    private List<Word> BestCut(Word word)
    {
        (Sentence sentence, Lattice lattice) = (work.Sentence.Sentence, work.Sentence.Lattice);
        sentence.Load(work.Atoms.Span);
        sentence.Forbidden.Add() = new UserSpan(0, sentence.Length, null);
        model.Rough.Build(lattice, work.Sentence.Rough, new RoughLimits(Paths: 1));
        var parts = new List<Word>();
        foreach (Edge edge in lattice.BestRoughPath())
        {
            int tag =
                edge.Word >= WordClass.Count ? model.Lexicon.Entries[edge.Word].MainTag - 1 : Tagger.TagOfClass(edge);
            (int start, int end) = (sentence.Atoms[edge.Start].Start, sentence.Atoms[edge.End - 1].End);
            parts.Add(new Word { Start = start, End = end, Tag = tag >= 0 ? tag : word.Tag });
        }

        return parts.Count(part => part.End - part.Start == 1) * 2 <= parts.Count ? parts : [];
    }
}
