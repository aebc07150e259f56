using Ictclas.Cascade.Corrections;
using Ictclas.Cascade.Entities;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;
using Ictclas.UserWords;

namespace Ictclas.Cascade;

/// <summary>Takes a whole text through the cascade, a sentence at a time, and turns atoms back into offsets.</summary>
internal sealed record Pipeline(LayerCascade Cascade)
{
    /// <summary>The most UTF-16 units in one text.</summary>
    public const int MaxTextLength = 16_000_000;

    /// <summary>How many atoms of a long text are in hand at once.</summary>
    public const int Window = 1 << 16;

    // A user's word can be overruled by a longer one that overlaps it, and that by a still longer one, up to the
    // longest. So where a sentence is cut depends on no more atoms beyond it than this.
    private const int Lookahead = (WordList.MaxWord * WordList.MaxWord / 2) + (2 * Sentence.MaxAtoms);

    private UserTables UserWords { get; init; } = UserTables.None;

    public VocabularyTable[] Vocabularies { get; private init; } = [];

    /// <summary>How the caller will group the words.</summary>
    public Granularity Granularity { get; init; } = Granularity.Normal;

    // A coarse word is a whole entity, and a tuned model corrects tags with the entities in view.
    private bool TagsDependOnEntities =>
        Granularity == Granularity.Coarse || Cascade.Corrections is { CorrectsNamesOrTags: true };

    private Spelling Spelling => Cascade.Model.Spelling;

    /// <summary>An observer that stops a run when it is cancelled; null if it never can be.</summary>
    public static Action<Workspace>? Watching(CancellationToken cancellation) =>
        cancellation.CanBeCanceled ? _ => cancellation.ThrowIfCancellationRequested() : null;

    public Pipeline With(WordTable dictionary) => this with { UserWords = UserWords.With(dictionary) };

    public Pipeline With(VocabularyTable vocabulary) =>
        this with { Vocabularies = VocabularyTable.Push(Vocabularies, vocabulary) };

    /// <param name="text">The caller's text.</param>
    /// <param name="work">Receives the result.</param>
    /// <param name="detail">What is wanted. The rest of the result may be unset or wrong.</param>
    /// <param name="observer">Sees each sentence's workspace once it is decided.</param>
    public TextResult Run(
        ReadOnlySpan<char> text,
        TextWorkspace work,
        Detail detail,
        Action<Workspace>? observer = null)
    {
        work.Result.Clear();
        int position = 0;
        do
        {
            position = RunWindow(text, position, work, detail, observer);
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
        Detail detail, Action<Workspace>? observer = null)
    {
        if (text.Length > MaxTextLength)
        {
            FormattableString message = $"The text is longer than the limit of {MaxTextLength:N0} characters.";
            throw new ArgumentException(FormattableString.Invariant(message), nameof(text));
        }

        try
        {
            return Analyze(text, position, work, detail, observer);
        }
        catch (Exception error) when (IsBadIndex(error) && Cascade.Model.FindDamage() is ModelException damage)
        {
            // Checksums prove only that these are the bytes that were written. With sound tables, the fault is ours.
            throw damage;
        }
    }

    /// <summary>Whether the model's dictionary, or one of the user's, holds a word.</summary>
    public bool Knows(ReadOnlySpan<char> word)
    {
        var folded = new Buffer<char>(word.Length + 1);
        Spelling.Fold(word, folded);
        return UserWords.TryFind(folded.Span, out UserEntry _) || Cascade.Model.FindWord(word) != WordId.None;
    }

    private static bool IsBadIndex(Exception error) =>
        error is IndexOutOfRangeException or ArgumentException or DivideByZeroException;

    private int Analyze(
        ReadOnlySpan<char> text,
        int position,
        TextWorkspace work,
        Detail detail, Action<Workspace>? observer)
    {
        work.Longest = Math.Max(work.Longest, text.Length);
        work.Atoms.Clear();
        bool hides = Cascade.Model.Atomizer.Split(text, work.Atoms, position, Window);
        ReadOnlySpan<Atom> atoms = work.Atoms.Span;
        work.Matcher.Find(UserWords, Spelling, text, atoms);
        Sentence sentence = work.Sentence.Sentence;
        int start = 0, safe = atoms.Length < Window ? atoms.Length : Window - Lookahead;
        for (var spans = new UserSpanFeed(work.Matcher); start < safe; start += sentence.Length)
        {
            ReadOnlySpan<bool> joined = work.Matcher.JoinedFrom(start);
            sentence.Load(atoms.Slice(start, SentenceCutter.Next(atoms[start..], joined, Cascade.Model.Lexicon)));
            spans.Load(sentence, start);
            if (Vocabularies.Length > 0)
            {
                sentence.Advise(work.Adviser.Find(Vocabularies, Spelling, text, atoms.Slice(start, sentence.Length)));
            }

            Cascade.Segment(work.Sentence, text, Granularity == Granularity.Normal ? detail : Detail.Entities);
            bool tags = detail > Detail.Words || CutsDependOnTags(work.Sentence);
            if (tags)
            {
                Cascade.Tag(work.Sentence, text, TagsDependOnEntities ? Detail.Entities : detail);
            }

            Collect(work.Sentence, work.Result, tags);
            if (tags && Cascade.Corrections is CorrectionModel corrections)
            {
                work.Sentence.Corrector.CorrectNamesAndTags(corrections, text, work.Result, Cascade.Layers);
            }

            observer?.Invoke(work.Sentence);
        }

        NoteInvisible(hides ? atoms[..Math.Min(start + 1, atoms.Length)] : [], work.Result);
        return start < atoms.Length ? atoms[start].Start : text.Length;
    }

    // These three follow the model's own tags.
    private static int OffsetOfTag(AtomKind kind) => kind switch { AtomKind.Url => 0, AtomKind.Email => 1, _ => 2 };

    private static void NoteInvisible(ReadOnlySpan<Atom> atoms, TextResult result)
    {
        for (int i = 1; i < atoms.Length; i++)
        {
            (int start, int end) = (atoms[i - 1].End, atoms[i].Start);
            if (start < end && atoms[i].Before == Gap.None)
            {
                result.Invisible.Add() = new Word { Start = start, End = end, Tag = TagId.Punctuation };
            }
        }
    }

    private static void CollectCompounds(Workspace work, TextResult result)
    {
        int before = result.Words.Count;
        if (work.LastPass.HasRun)
        {
            foreach ((NameSpan span, WordClass name, _) in work.LastPass.Compounds)
            {
                result.Compounds.Add() = new Compound(before + span.First, span.Last - span.First + 1, name);
            }

            return;
        }

        foreach (Bracket bracket in work.Path.Brackets)
        {
            WordClass name = work.Lattice[bracket.Edge].Class;
            result.Compounds.Add() = new Compound(before + bracket.First, bracket.Count, name);
        }
    }

    // A coarse word is a whole entity, and a fine one a person's surname, and the last pass has its say on both.
    private bool CutsDependOnTags(Workspace work)
    {
        if (Granularity == Granularity.Normal || !(Cascade.Decoder.HasLastPass || Cascade.Corrections is not null))
        {
            return false;
        }

        return Granularity == Granularity.Coarse || HasSurname(work);
    }

    private static bool HasSurname(Workspace work)
    {
        foreach (int edge in work.Path.Words)
        {
            if (work.Lattice[edge].Surname > 0)
            {
                return true;
            }
        }

        return false;
    }

    private void Collect(Workspace work, TextResult result, bool tag)
    {
        ReadOnlySpan<Atom> atoms = work.Sentence.Atoms;
        CollectCompounds(work, result);

        ReadOnlySpan<Edge> edges = work.Lattice.Edges;
        ReadOnlySpan<int> chosen = work.Path.Words;
        Span<Word> words = result.Words.Extend(chosen.Length);
        for (int i = 0; i < words.Length; i++)
        {
            ref readonly Edge edge = ref edges[chosen[i]];
            int start = atoms[edge.Start].Start;
            int surname = edge.Surname > 0 ? atoms[edge.Start + edge.Surname].Start - start : 0;
            words[i] = new Word { Start = start, End = atoms[edge.End - 1].End, OpensSentence = i == 0 };
            words[i].Surname = surname <= byte.MaxValue ? (byte)surname : default;
        }

        if (tag)
        {
            CollectTags(work, result, words);
        }
    }

    private void CollectTags(Workspace work, TextResult result, Span<Word> words)
    {
        ReadOnlySpan<TagId> tags = work.Tagger.Tags;
        ReadOnlySpan<int> chosen = work.Path.Words;
        for (int i = 0; i < words.Length; i++)
        {
            ref readonly Edge edge = ref work.Lattice[chosen[i]];
            AtomKind kind = work.Sentence[edge.Start].Kind;
            ref Word word = ref words[i];
            word.Tag = tags[i];
            word.Origin = new NameOrigin(edge.Source, edge.Role);
            word.Name = tags[i].NameClass;
            if (work.Tagger.UserTagOf(i) is UserTag own)
            {
                word.Tag = ~result.UserTags.Count;
                result.UserTags.Add(own.NameOf(tags[i]));
            }
            else if (kind is AtomKind.Url or AtomKind.Email or AtomKind.Emoji && edge.Length == 1)
            {
                word.Tag = Cascade.Model.Tags.Count + OffsetOfTag(kind);
                word.Name = WordClass.None;
            }
        }

        foreach (Decision decision in work.LastPass.ChangedWords)
        {
            int index = decision.Span.First;
            if (words[index].Tag == tags[index])
            {
                ref readonly WordEntry entry = ref Cascade.Model.Lexicon.Entries[work.EdgeOf(index).Word];
                words[index].Tag = LastPass.TagOf(decision.Name, tags[index], entry, Cascade.Model.Tags);
                words[index].Name = decision.Name;
                words[index].Surname = decision.Name == WordClass.Person ? words[index].Surname : default;
            }
        }

        // A word that now has the user's tag, or an address's, no longer has the tag that made it a lone name.
        foreach (LoneName name in work.LoneNames.Found)
        {
            if (LoneNames.MayName(words[name.Word].Tag))
            {
                words[name.Word].Name = name.Class;
            }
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
            for (; nextFixed < matcher.Fixed.Length && matcher.Fixed[nextFixed].Start < end; nextFixed++)
            {
                sentence.Fix(Shift(matcher.Fixed[nextFixed], offset));
            }

            ReadOnlySpan<UserSpan> forbidden = matcher.Forbidden;
            for (; nextForbidden < forbidden.Length && forbidden[nextForbidden].Start < end; nextForbidden++)
            {
                sentence.Forbid(forbidden[nextForbidden].Start - offset, forbidden[nextForbidden].End - offset);
            }
        }

        private static UserSpan Shift(UserSpan span, int by) => new(span.Start - by, span.End - by, span.Tag);
    }
}
