using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.Tasks.Keywords;

/// <summary>Reads the words of an analyzed sentence as pieces.</summary>
internal sealed class PieceReader(LexicalAnalyzer analyzer, WordSieve filter, IdfByKey? table)
{
    /// <summary>Added to an IDF before its logarithm is taken.</summary>
    private const double Smoothing = 0.1;

    private static readonly Part[] Parts = PartsOfTags();

    private static readonly int Adverb = TagSet.IndexOf("d");

    private readonly Buffer<Piece> pieces = new();
    private readonly WordSieve grammar = Grammar.For(analyzer.Model.Spelling);
    private readonly PieceJoiner joiner =
        new(analyzer.Model.Spelling, filter, analyzer.TagNames[TagId.Noun], analyzer.TagNames[TagId.ProperNoun]);

    private static WordFilter Grammar { get; } = new(stopWords: StopWords.Words);

    public static float RarityOf(double idf) => (float)Math.Log(idf + Smoothing);

    /// <summary>Valid until the next call. The sentence's words are the last that the result has.</summary>
    public ReadOnlySpan<Piece> Read(string line, Workspace work, TextResult result)
    {
        Span<Word> words = result.Words.Span[^work.Path.Count..];
        pieces.Clear();
        Span<Piece> read = pieces.Extend(words.Length);
        for (int i = 0; i < words.Length; i++)
        {
            ref readonly Edge edge = ref work.EdgeOf(i);
            ref Piece piece = ref read[i];
            piece = new Piece { Start = words[i].Start, End = words[i].End };
            piece.Tag = analyzer.TagNames.Of(analyzer.TagNames.PassageOf(line, words, result), i);
            piece.Key = analyzer.Model.Spelling.KeyOf(line.AsSpan(piece.Start..piece.End));
            piece.IsStopped = filter.Stops(piece.Key);

            TagId tag = (uint)words[i].Tag < analyzer.Pipeline.Cascade.Model.Tags.Count
                ? new((byte)words[i].Tag)
                : work.Tagger.Tags[i];
            bool isAddress = work.Sentence[edge.Start].Kind is AtomKind.Url or AtomKind.Email or AtomKind.Emoji;
            piece.IsEntity = words[i].Name != WordClass.None;
            bool isGrammar =
                grammar.Stops(piece.Key) && !piece.IsEntity && edge.Source != Source.User && !IsAcronym(line, piece);
            piece.Part = isAddress || isGrammar || piece.IsStopped ? Part.None : PartOf(tag, piece.Length);
            piece.MayBeNegated = tag == Adverb || tag == TagId.Verb;
            piece.Rarity = RarityOf(IdfOf(piece.Key, edge.Word));
            piece.IsNew = edge.Word.IsClassToken || edge.Source == Source.User;

            // Of single characters, only a plain noun is a word that one would search for.
            bool isWord = !piece.IsStopped && (piece.Length > 1 || tag == TagId.Noun);
            piece.StandsAlone = isWord && (filter.HasTags ? filter.Keeps(piece.Tag) : IsHead(piece.Part));
        }

        Span<Piece> joined = joiner.Join(line, read);
        for (int i = 1; i < joined.Length; i++)
        {
            joined[i].Joins = CanJoin(joined[i - 1], joined[i]);
        }

        return joined;
    }

    // IT and WHO are no pronouns.
    private static bool IsAcronym(string line, in Piece word) =>
        word.Length > 1 && !line.AsSpan(word.Start..word.End).ContainsAnyExceptInRange('A', 'Z');

    private static bool IsHead(Part part) => part is not (Part.None or Part.Modifier or Part.Suffix);

    private static bool CanJoin(in Piece before, in Piece piece) =>
        before.End == piece.Start && before.Part != Part.None && piece.Part != Part.None;

    // A verb of one character is mostly grammar, as 是 and 有 are.
    private static Part PartOf(int tag, int length) => Parts[tag] == Part.Verb && length == 1 ? Part.None : Parts[tag];

    private static Part[] PartsOfTags()
    {
        var parts = new Part[TagSet.MaxTags];
        for (int tag = 0; tag < parts.Length; tag++)
        {
            // A corpus's own tag is most likely a kind of noun.
            parts[tag] = (tag < TagSet.CorpusTags ? TagSet.All[tag].Name : "n") switch
            {
                "n" or "Ng" or "an" or "l" or "j" or "s" => Part.Noun,
                "nr" or "ns" or "nt" or "nz" => Part.Name,
                "nx" => Part.Latin,
                "vn" or "Vg" => Part.VerbalNoun,
                "v" => Part.Verb,
                "a" or "Ag" or "b" or "h" or "vd" or "ad" => Part.Modifier,
                "k" => Part.Suffix,
                _ => Part.None,
            };
        }

        return parts;
    }

    private double IdfOf(ulong key, WordId word) =>
        table is null ? analyzer.Pipeline.Cascade.Model.Rarity.Of(word)
        : table.TryFind(key, out double idf) ? idf
        : table.Median;
}
