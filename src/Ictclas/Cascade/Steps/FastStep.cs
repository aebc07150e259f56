using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Steps;

/// <summary>
/// Takes the first pass's cuts as they are, and tags them. Nothing is proposed, so nothing is searched.
/// </summary>
internal sealed class FastStep(ModelTables model) : IRoughStep, IDecoder
{
    public void Cut(Workspace work)
    {
        work.FirstPass.Score(model.Gaps!);
        ReadOnlySpan<byte> cuts = work.FastCutter.Cut(work.Sentence, work.FirstPass.Odds, model.Lexicon);
        work.Lattice.Reset(work.Sentence.Length);
        if (work.WantsOnlyCuts)
        {
            work.Lattice.TakeCuts(cuts);
        }
        else
        {
            AddWords(work, work.FastCutter.LookUp(work.Sentence, model.Lexicon, cuts));
        }
    }

    public void ChooseWords(Workspace work) => work.Path.TakeInOrder(work.Lattice.RoughCount);

    public void Tag(Workspace work) => work.TagInContext(model);

    public int CostOfPath(Workspace work) => 0;

    private void AddWords(Workspace work, ReadOnlySpan<TrieMatch> words)
    {
        Lattice lattice = work.Lattice;
        ReadOnlySpan<WordEntry> entries = model.Lexicon.Entries.Span;
        for (int next = 0, nextFixed = 0; next < words.Length; next++)
        {
            next += lattice.AddKnownWords(words[next..], entries);
            if (next < words.Length && work.Sentence.Reach[words[next].Start] == words[next].Start)
            {
                model.Rough.AddUserWord(work.Sentence, lattice, work.Sentence.Fixed[nextFixed++]);
            }
            else if (next < words.Length)
            {
                Proposal word = model.NewWords!.Guess(work.Sentence, words[next], model.Lexicon);
                lattice.AddRough(word, word.Class, entries[word.Class].Unigram);
            }
        }

        lattice.Listed.Note(words, model.Lexicon);
        lattice.CloseAsOnePath();
    }
}
