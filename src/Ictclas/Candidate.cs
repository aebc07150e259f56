using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas;

/// <summary>Who proposed a <see cref="Candidate"/>. Later releases may add sources.</summary>
public enum CandidateSource
{
    /// <summary>The model's dictionary.</summary>
    Dictionary = Source.Dictionary,

    /// <summary>A user dictionary.</summary>
    User = Source.User,

    /// <summary>An atom that no dictionary holds.</summary>
    Atom = Source.Atom,

    /// <summary>The rules for numbers and times.</summary>
    Number = Source.Number,

    /// <summary>The person layer.</summary>
    Person = Source.Person,

    /// <summary>The transliteration layer.</summary>
    Transliteration = Source.Transliteration,

    /// <summary>The place layer.</summary>
    Place = Source.Place,

    /// <summary>The organization layer.</summary>
    Organization = Source.Organization,

    /// <summary>The chunk layer.</summary>
    Chunk = Source.Chunk,

    /// <summary>One of the model's evidence lists.</summary>
    List = Source.List,

    /// <summary>A vocabulary.</summary>
    Vocabulary,

    /// <summary>One of the model's lists of names.</summary>
    Gazetteer = Source.Gazetteer,

    /// <summary>The last pass over the tagged words, which joined these into one name.</summary>
    LastPass,

    /// <summary>What a tuned model has learnt from the user's labels.</summary>
    Tuning = Source.Tuning,

    /// <summary>The first pass, which with <see cref="AnalyzerOptions.Fast"/> cuts alone.</summary>
    FirstPass = Source.FirstPass,
}

/// <summary>A word or compound that a layer proposed, in an <see cref="Explanation"/>.</summary>
public sealed class Candidate
{
    internal Candidate(in Edge edge, string text, string? tag, int addedCost)
    {
        (Text, Tag, Start, End, IsCompound) = (text, tag, edge.Start, edge.End, edge.IsCompound);
        Source = edge is { IsAdvised: true, Source: Cascade.Lattices.Source.List }
            ? CandidateSource.Vocabulary
            : (CandidateSource)edge.Source;
        ClassName = edge.Class.Name;
        Kind = edge.Class.IsName ? edge.Class.Kind : null;

        // A dictionary word is its own class, so what tells is its unigram.
        int cost = edge.IsRough ? edge.Unigram : edge.Cost;
        Cost = Model.Storage.Cost.ToNats(cost);
        CostInContext = Model.Storage.Cost.ToNats(cost + addedCost);
    }

    internal Candidate(int start, int end, string text, string tag, WordClass name, CandidateSource source)
    {
        (Text, Tag, Start, End, IsCompound) = (text, tag, start, end, true);
        (Source, ClassName, Kind) = (source, name.Name, name.Kind);
    }

    /// <summary>What it covers.</summary>
    public string Text { get; }

    /// <summary>Its first atom.</summary>
    public int Start { get; }

    /// <summary>The atom after its last.</summary>
    public int End { get; }

    /// <summary>Who proposed it.</summary>
    public CandidateSource Source { get; }

    /// <summary>Its class in the word HMM, such as PER or NUM; empty for a word that is a class of its own.</summary>
    public string ClassName { get; }

    /// <summary>The kind of name that it was proposed as, if any.</summary>
    public EntityKind? Kind { get; }

    /// <summary>Whether it is a bracket over words.</summary>
    public bool IsCompound { get; }

    /// <summary>Its own layer's cost for it.</summary>
    public double Cost { get; }

    /// <summary>The same with the context layer's added; only in part, if it was hopeless.</summary>
    public double CostInContext { get; }

    /// <summary>Its tag if it won, or null.</summary>
    public string? Tag { get; }

    /// <summary>Whether it is on the chosen path.</summary>
    public bool Won => Tag is not null;

    /// <summary>How many atoms it has.</summary>
    public int Length => End - Start;
}
