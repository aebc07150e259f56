using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Schemes;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade;

/// <summary>
/// Takes a whole text through the cascade, a sentence at a time. It alone maps atoms back to offsets.
/// </summary>
internal sealed record Pipeline(LexicalModel Model, LayerCascade Cascade, UserTables UserWords)
{
    /// <summary>How many atoms of a long text are in hand at once.</summary>
    public const int Window = 1 << 16;

    // A sentence's cut depends on no more atoms beyond it than this: the user's words can overrule each other only in a
    // chain of growing lengths.
    private const int Lookahead = (WordTable.MaxWord * WordTable.MaxWord / 2) + (2 * Sentence.MaxAtoms);

    public VocabularyTable[] Vocabularies { get; init; } = [];

    /// <param name="text">The caller's text.</param>
    /// <param name="work">Receives the result.</param>
    /// <param name="tag">False to leave tags, and the names of single words, unset.</param>
    /// <param name="observer">Sees each sentence's workspace once it is decided.</param>
    public TextResult Run(ReadOnlySpan<char> text, TextWorkspace work, bool tag, Action<Workspace>? observer = null)
    {
        work.Result.Clear();
        int position = 0;
        do
        {
            position = RunWindow(text, position, work, tag, observer);
        }
        while (position < text.Length);

        return work.Result;
    }

    /// <summary>
    /// Adds some whole sentences from a position on to the workspace's result, and returns where the next begins.
    /// </summary>
    public int RunWindow(
        ReadOnlySpan<char> text,
        int position,
        TextWorkspace work,
        bool tag,
        Action<Workspace>? observer = null)
    {
        if (text.Length > LexicalAnalyzer.MaxTextLength)
        {
            string message = FormattableString.Invariant(
                $"The text is longer than the limit of {LexicalAnalyzer.MaxTextLength:N0} characters.");
            throw new ArgumentException(message, nameof(text));
        }

        using LexicalModel.Use use = Model.Hold();
        try
        {
            return Analyze(text, position, work, tag, observer);
        }
        catch (Exception error) when (IsBadIndex(error) && observer is null && Model.IsMapped)
        {
            // Checksums prove only that these are the bytes that were written.
            throw new ModelException(Model.Name, "the model is damaged: its tables contradict each other", error);
        }
    }

    /// <summary>Whether the model's dictionary, or one of the user's, holds a word.</summary>
    public bool Knows(ReadOnlySpan<char> word)
    {
        using LexicalModel.Use use = Model.Hold();
        var folded = new Buffer<char>(word.Length + 1);
        FoldedLine.AddEntry(word, folded);
        return UserWords.TryFind(folded.Span, out UserEntry _) || Cascade.Model.FindWord(word) != 0;
    }

    private static bool IsBadIndex(Exception error) =>
        error is IndexOutOfRangeException or ArgumentException or DivideByZeroException;

    private int Analyze(
        ReadOnlySpan<char> text,
        int position,
        TextWorkspace work,
        bool tag,
        Action<Workspace>? observer)
    {
        work.Longest = Math.Max(work.Longest, text.Length);
        work.Atoms.Clear();
        bool hides = Cascade.Model.Atomizer.Split(text, work.Atoms, position, Window);
        ReadOnlySpan<Atom> atoms = work.Atoms.Span;
        work.Matcher.Find(UserWords, text, atoms);
        Sentence sentence = work.Sentence.Sentence;
        int start = 0, safe = atoms.Length < Window ? atoms.Length : Window - Lookahead;
        for (var spans = new UserSpanFeed(work.Matcher); start < safe; start += sentence.Length)
        {
            ReadOnlySpan<bool> joined = work.Matcher.Fixed.Count > 0 ? work.Matcher.Joined.Span[start..] : [];
            sentence.Load(atoms.Slice(start, SentenceCutter.Next(atoms[start..], joined, Cascade.Model.Lexicon)));
            spans.Load(sentence, start);
            if (Vocabularies.Length > 0)
            {
                work.Adviser.Find(Vocabularies, text, atoms.Slice(start, sentence.Length), sentence.Advised);
            }

            Cascade.Segment(work.Sentence);
            if (tag)
            {
                Cascade.Tag(work.Sentence);
            }

            Collect(work.Sentence, work.Result, tag);
            observer?.Invoke(work.Sentence);
        }

        NoteInvisible(hides ? atoms[..Math.Min(start + 1, atoms.Length)] : [], work.Result);
        return start < atoms.Length ? atoms[start].Start : text.Length;
    }

    private static void NoteInvisible(ReadOnlySpan<Atom> atoms, TextResult result)
    {
        for (int i = 1; i < atoms.Length; i++)
        {
            (int start, int end) = (atoms[i - 1].End, atoms[i].Start);
            if (start < end && atoms[i].Before == Gap.None)
            {
                result.Invisible.Add() = new Word { Start = start, End = end, Tag = TagSet.Punctuation };
            }
        }
    }

    private void Collect(Workspace work, TextResult result, bool tag)
    {
        Atom[] atoms = work.Sentence.Atoms;
        Buffer<Edge> edges = work.Lattice.Edges;
        foreach (Bracket bracket in work.Path.Brackets.Span)
        {
            int first = result.Words.Count + bracket.First;
            result.Compounds.Add() = new Compound(first, bracket.Count, edges[bracket.Edge].Class);
        }

        Span<Word> words = result.Words.Extend(work.Path.Words.Count);
        for (int i = 0; i < words.Length; i++)
        {
            ref Edge edge = ref edges[work.Path.Words[i]];
            ref Atom first = ref atoms[edge.Start];
            ref Word word = ref words[i];
            word = new Word { Start = first.Start, End = atoms[edge.End - 1].End, OpensSentence = i == 0 };
            int surname = edge.Surname > 0 ? atoms[edge.Start + edge.Surname].Start - first.Start : 0;
            word.Surname = surname <= byte.MaxValue ? (byte)surname : default;

            if (!tag)
            {
                continue;
            }

            word.Tag = work.Path.Tags[i];
            word.Origin = new NameOrigin(edge.Source, edge.Role);
            word.Name = (byte)TagSet.NameClassOf(word.Tag);
            if (work.Path.OwnTags[i] is UserTag own)
            {
                word.Tag = ~result.UserTags.Count;
                result.UserTags.Add(own.NameOf(work.Path.Tags[i]));
            }
            else if (first.Kind is AtomKind.Url or AtomKind.Email or AtomKind.Emoji && edge.Length == 1)
            {
                word.Tag = TagNames.OfAtom(first.Kind, Cascade.Model.Tags.Count);
                word.Name = (byte)WordClass.None;
            }
        }

        // A tag that the user gave, or that of an address, has replaced the one that the choice was made for.
        foreach (LoneName name in work.Path.LoneNames.Span)
        {
            words[name.Word].Name = LoneNames.MayName(words[name.Word].Tag) ? (byte)name.Class : words[name.Word].Name;
        }
    }

    /// <summary>Hands each sentence in turn the user's spans that start within it.</summary>
    private struct UserSpanFeed(UserMatcher matcher)
    {
        private int nextFixed;
        private int nextForbidden;

        public void Load(Sentence sentence, int offset)
        {
            int end = offset + sentence.Length;
            for (; nextFixed < matcher.Fixed.Count && matcher.Fixed[nextFixed].Start < end; nextFixed++)
            {
                sentence.Fix(Shift(matcher.Fixed[nextFixed], offset));
            }

            for (
                ;
                nextForbidden < matcher.Forbidden.Count && matcher.Forbidden[nextForbidden].Start < end;
                nextForbidden++)
            {
                sentence.Forbidden.Add() = Shift(matcher.Forbidden[nextForbidden], offset);
            }
        }

        private static UserSpan Shift(UserSpan span, int by) => new(span.Start - by, span.End - by, span.Tag);
    }
}
