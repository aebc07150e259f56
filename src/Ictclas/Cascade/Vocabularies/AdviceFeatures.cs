using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Vocabularies;

/// <summary>What an advised edge is. Each of its features is keyed by this too, so it is part of the format.</summary>
internal enum AdviceKind
{
    /// <summary>A word that the model has, but seldom saw.</summary>
    RareWord,
    Name,

    /// <summary>A plain word that a layer has proposed too.</summary>
    Proposed,
    Other,
}

/// <summary>Extracts each <see cref="AdviceTemplate"/>.</summary>
internal readonly ref struct AdviceFeatures
{
    private const int LongestLength = 6;
    private const int LongestPiece = 3;
    private const int MostPieces = 4;
    private const int FamiliarityStep = Cost.PerNat;
    private const int MostFamiliarity = 8;

    private readonly ModelTables model;
    private readonly Lattice lattice;
    private readonly Span<bool> roughCuts;

    /// <param name="model">The tables.</param>
    /// <param name="lattice">The sentence's edges.</param>
    /// <param name="scratch">False for each position.</param>
    public AdviceFeatures(ModelTables model, Lattice lattice, Span<bool> scratch)
    {
        (this.model, this.lattice) = (model, lattice);
        roughCuts = scratch;
        roughCuts[lattice.Length] = true;
        for (int position = 0; position < lattice.Length; position = lattice.EdgeAfter(position).End)
        {
            roughCuts[position] = true;
        }
    }

    public void Extract<TSink>(TSink sink, in Edge edge)
        where TSink : struct, IFeatureSink
    {
        var features = new FeatureWriter<AdviceTemplate, TSink>(sink, model.Profile.AdviceTemplates);
        ReadOnlySpan<WordEntry> entries = model.Lexicon.Entries.Span;
        ref readonly Edge head = ref lattice.EdgeAfter(edge.Start);
        ref readonly Edge tail = ref lattice.EdgeBefore(edge.End);
        ref readonly WordEntry first = ref entries[head.Word], last = ref entries[tail.Word];

        (int pieces, int lengths, int familiarity) = Pieces(edge);
        int length = Math.Min(edge.Length, LongestLength);
        int outline = (Math.Min(pieces, 3) * 4) + (head.Length > 1 ? 2 : 0) + (tail.Length > 1 ? 1 : 0);
        int breaks = (roughCuts[edge.Start] ? 0 : 2) + (roughCuts[edge.End] ? 0 : 1);
        int listed = Listing.Band(lattice.Listed.Of(edge.Start, edge.End));
        int bands = (first.Band / 3 * 16) + (last.Band / 3);

        var kind = (int)KindOf(edge);
        features.Add(AdviceTemplate.Length, length, 0, kind);
        features.Add(AdviceTemplate.PieceLengths, lengths, Math.Sign(breaks), kind);
        features.Add(AdviceTemplate.BreaksAndLength, breaks, length, kind);
        features.Add(AdviceTemplate.FrequencyAndLength, (listed * 16) + entries[edge.Word].Band, length, kind);
        features.Add(AdviceTemplate.EndTags, (first.MainTag.Code << 8) + last.MainTag.Code, Math.Min(pieces, 3), kind);
        features.Add(AdviceTemplate.EndBands, bands, outline, kind);
        features.Add(AdviceTemplate.Familiarity, familiarity, outline, kind);
        features.Add(AdviceTemplate.FamiliarityAndListing, familiarity, Math.Sign(listed), kind);
        features.Add(AdviceTemplate.BreaksAndEndBands, breaks, bands, kind);
    }

    private static AdviceKind KindOf(in Edge edge) =>
        edge.Source == Source.Dictionary ? AdviceKind.RareWord
        : edge.Class.IsName ? AdviceKind.Name
        : edge.Source == Source.List ? AdviceKind.Other
        : AdviceKind.Proposed;

    // How many there are, their lengths as digits, and how often training had the least familiar pair of them.
    private (int Count, int Lengths, int Familiarity) Pieces(in Edge edge)
    {
        int count = 0, lengths = 0, familiarity = MostFamiliarity;
        WordClass previous = WordClass.None;
        for (int position = edge.Start; position < edge.End; count++)
        {
            ref readonly Edge piece = ref lattice.EdgeAfter(position);
            int digit = piece.End > edge.End ? 0 : Math.Min(piece.Length, LongestPiece);
            lengths = count < MostPieces ? (lengths * (LongestPiece + 1)) + digit : lengths;
            familiarity = count > 0 ? Math.Min(familiarity, FamiliarityOf(model, previous, piece.Class)) : familiarity;
            (position, previous) = (piece.End, piece.Class);
        }

        return (count, lengths, count > 1 ? familiarity : 0);
    }

    /// <summary>0 for a pair of classes that was never counted, and 1 more for each nat of its probability.</summary>
    public static int FamiliarityOf(ModelTables model, WordClass previous, WordClass next)
    {
        const int RarestPair = 16 * Cost.PerNat;
        ReadOnlySpan<WordEntry> entries = model.Lexicon.Entries.Span;
        int cost = model.Bigrams.Cost(previous, next, out _);
        bool counted = !previous.IsShared && !next.IsShared && cost < entries[previous].Backoff + entries[next].Unigram;
        return counted ? Math.Max(1, (RarestPair - entries[previous].Unigram - cost) / FamiliarityStep) : 0;
    }
}
