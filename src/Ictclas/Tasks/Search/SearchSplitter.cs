using Ictclas.Cascade;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;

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
        foreach (Word part in word.End - word.Start is < ShortestSplit or > Sentence.MaxAtoms || word.Tag is TagSet.Number or TagSet.Time ? [] : PartsOf(word))
        {
            Add(part, result);
        }

        Close(whole);
    }

    private List<Word> PartsOf(Word word)
    {
        if (word.Surname > 0)
        {
            return [word with { End = word.Start + word.Surname, Surname = 0 }, word with { Start = word.Start + word.Surname, Surname = 0 }];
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
        model.Rough.Build(sentence, lattice, work.Sentence.Finder, work.Sentence.NBest, 1);
        var parts = new List<Word>();
        for (int start = 0; start < sentence.Length; start = lattice.Edges[lattice.BestAfter[start]].End)
        {
            Edge edge = lattice.Edges[lattice.BestAfter[start]];
            int tag = edge.Word >= WordClass.Count ? model.Lexicon.Entries[edge.Word].MainTag - 1 : Tagger.TagOfClass(edge);
            parts.Add(new Word { Start = sentence.Atoms[start].Start, End = sentence.Atoms[edge.End - 1].End, Tag = tag >= 0 ? tag : word.Tag });
        }

        return parts.Count(part => part.End - part.Start == 1) * 2 <= parts.Count ? parts : [];
    }
}
