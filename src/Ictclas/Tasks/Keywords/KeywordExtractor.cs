using Ictclas.Cascade.Results;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;

namespace Ictclas.Tasks.Keywords;

/// <summary>Finds a text's keywords among its names, its nouns and its runs of content words.</summary>
internal sealed class KeywordExtractor(LexicalAnalyzer analyzer, KeywordOptions options, int capacity = 1_000_000)
{
    private const int MostPieces = 4;
    private const int LongestPhrase = 12;

    private readonly WordSieve filter = (options.Filter ?? WordFilter.None).For(analyzer.Model.Spelling);
    private readonly IdfByKey? idfs = options.Idf?.For(analyzer.Model.Spelling);
    private readonly PhraseTable phrases = new(capacity);
    private readonly List<(int Start, int End)> headings = [];

    // For each number of pieces: the phrase that ends at the word before, and the one that ends at this.
    private readonly int[] earlier = new int[MostPieces + 1];
    private readonly int[] current = new int[MostPieces + 1];
    private string line = "";
    private long offset;
    private int heading;
    private int nextName;

    private PieceReader Reader => field ??= new PieceReader(analyzer, filter, idfs);

    public CancellationToken Cancellation { get; init; }

    public void Read(string text)
    {
        using LexicalAnalyzer.Lease lease = analyzer.Rent();
        (line, heading, nextName) = (text, 0, 0);
        Headings.Find(text, headings);
        analyzer.Pipeline.Run(text, lease.Work, Detail.Entities, work => Observe(work, lease.Work.Result));
        offset += text.Length;
    }

    /// <summary>The best first. None holds another, or shares words with another where they first occur.</summary>
    public Keyword[] Finish()
    {
        var ranked = new List<(int Index, (double, int) Rank)>();
        for (int index = 0; index < phrases.Count; index++)
        {
            if (phrases[index].IsWanted)
            {
                ranked.Add((index, (-KeywordScore.Of(phrases[index], offset), index)));
            }
        }

        var queue = new PriorityQueue<int, (double Cost, int)>(ranked);
        var chosen = new ChosenPhrases(analyzer.Model.Spelling);
        var keywords = new List<Keyword>();
        double best = queue.TryPeek(out _, out (double Cost, int) first) ? first.Cost : 0;
        while (keywords.Count < options.Top && queue.TryDequeue(out int index, out (double Cost, int) rank))
        {
            ref Phrase phrase = ref phrases[index];
            if (chosen.TryAdd(phrase))
            {
                keywords.Add(new Keyword(phrase.Text!, phrase.Tag, Math.Exp(best - rank.Cost), phrase.Count));
            }
        }

        return [.. keywords];
    }

    private void Observe(Workspace work, TextResult result)
    {
        Cancellation.ThrowIfCancellationRequested();
        phrases.MakeRoom();
        ReadOnlySpan<Piece> pieces = Reader.Read(line, work, result);
        for (int last = 0; last < pieces.Length; last++)
        {
            int nameStart = -1;
            for (; nextName < result.Compounds.Count &&
                result.Whole(result.Compounds[nextName]).End <= pieces[last].End; nextName++)
            {
                Word name = result.Whole(result.Compounds[nextName]);
                nameStart = name.End == pieces[last].End ? FirstPieceOf(name, pieces[..(last + 1)]) : -1;
                if (nameStart >= 0)
                {
                    CountName(pieces, nameStart, last, name.Name);
                }
            }

            CountPhrases(pieces, last, nameStart);
        }
    }

    // −1 if the name starts within a piece.
    private static int FirstPieceOf(in Word name, ReadOnlySpan<Piece> pieces)
    {
        int first = pieces.Length - 1;
        while (first >= 0 && pieces[first].Start > name.Start)
        {
            first--;
        }

        return first >= 0 && pieces[first].Start == name.Start ? first : -1;
    }

    private void CountName(ReadOnlySpan<Piece> pieces, int first, int last, WordClass nameClass)
    {
        int index = Count(pieces, first, last);
        ref Phrase name = ref phrases[index];
        (name.Tag, name.IsName) = (analyzer.TagNames[TagId.OfName(nameClass)], true);
        bool isKept = filter.Keeps(name.Tag) && !filter.Stops(KeyOf(pieces, first, last));
        phrases.Want(index, isKept, line.AsSpan(pieces[first].Start..pieces[last].End));
    }

    // Those that end at one word, shortest first.
    private void CountPhrases(ReadOnlySpan<Piece> pieces, int last, int nameStart)
    {
        current.CopyTo(earlier, 0);
        Array.Fill(current, -1);
        if (pieces[last].Part == Part.None && !pieces[last].StandsAlone)
        {
            return;
        }

        for (int size = 1, first = last; size <= MostPieces; size++, first--)
        {
            if (size > 1 && (!pieces[first + 1].Joins || pieces[last].End - pieces[first].Start > LongestPhrase))
            {
                return;
            }

            // A name has been counted already.
            int index = first == nameStart ? phrases.Find(KeyOf(pieces, first, last)) : Count(pieces, first, last);
            current[size] = index;
            if (size > 1 && phrases[index].Count > 1)
            {
                NoteExtension(current[size - 1], index);
                NoteExtension(earlier[size - 1], index);
            }
        }
    }

    private void NoteExtension(int shorter, int longer) =>
        phrases[shorter].Extended = Math.Max(phrases[shorter].Extended, phrases[longer].Count);

    private ulong KeyOf(ReadOnlySpan<Piece> pieces, int first, int last) =>
        analyzer.Model.Spelling.KeyOf(line.AsSpan(pieces[first].Start..pieces[last].End));

    private int Count(ReadOnlySpan<Piece> pieces, int first, int last)
    {
        (int start, int end) = (pieces[first].Start, pieces[last].End);
        ulong key = KeyOf(pieces, first, last);
        int index = phrases.Find(key);
        ref Phrase phrase = ref phrases[index];
        if (!phrase.IsWanted)
        {
            Describe(index, pieces[first..(last + 1)], key);
        }

        phrase.FirstOffset = phrase.Count == 0 ? offset + start : phrase.FirstOffset;
        phrase.Count++;
        phrase.LastOffset = offset + start;
        bool goesBack = pieces[first].Joins && pieces[first - 1].Part != Part.Verb;
        bool goesOn = pieces[(last + 1)..] is [{ Joins: true, Part: not Part.Verb }, ..];
        phrase.Opening += goesBack ? 0 : 1;
        phrase.Closing += goesOn ? 0 : 1;
        phrase.InHeading |= IsInHeading(end);
        phrase.IsQuoted |= end < line.Length && line[end] is '(' or '（' or '”' or '》' or '"' or '」';
        return index;
    }

    private void Describe(int index, ReadOnlySpan<Piece> words, ulong key)
    {
        ref Phrase phrase = ref phrases[index];
        phrase.Tag = words.Length == 1 ? words[0].Tag : analyzer.TagNames[TagId.Noun];
        phrase.IsName = words is [{ IsEntity: true }];
        bool isWellFormed = words[0].Part != Part.Suffix && words[^1].Part != Part.Modifier;
        bool isKept = filter.Keeps(phrase.Tag) && !filter.Stops(key);
        bool isWanted = words.Length == 1 ? words[0].StandsAlone : isWellFormed && isKept;
        phrases.Want(index, isWanted, line.AsSpan(words[0].Start..words[^1].End));
        float? own = idfs?.TryFind(key, out double idf) == true ? PieceReader.RarityOf(idf) : null;
        phrase.Make = KeywordScore.OfMake(words, own);
    }

    // Ends come in order.
    private bool IsInHeading(int end)
    {
        while (heading < headings.Count && headings[heading].End < end)
        {
            heading++;
        }

        return heading < headings.Count && headings[heading].Start < end;
    }
}
