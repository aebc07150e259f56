using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Cascade.Context;

/// <summary>Says how wrong each edge of a lattice is, in half characters.</summary>
internal sealed class Oracle
{
    /// <summary>A scale of loss that outweighs every cost.</summary>
    public const int Overwhelming = 4000;
    public const int CompoundLoss = 5;
    public const int NameLoss = 5;

    /// <summary>Added for a name whose span is wrong, which misleads more than any other wrong word.</summary>
    private const int FalseNameLoss = 3;

    /// <summary>
    /// Added for a piece of a common word. Most text has more new words than the corpus's own folds have.
    /// </summary>
    private const int PieceLoss = 2;

    private readonly GoldWord[] holding = new GoldWord[Sentence.Positions];
    private GoldCompound[] compounds = [];
    private readonly PartialOracle partial = new();
    private bool isPartial;
    private ModelTables? model;

    public void Load(Sample sample, ModelTables tables)
    {
        isPartial = sample.Constraints is not null;
        if (isPartial)
        {
            partial.Load(sample, tables.Lexicon);
        }

        Array.ForEach(sample.Words, word => holding.AsSpan(word.Start..word.End).Fill(word));
        (compounds, model) = (sample.Compounds, tables);
    }

    /// <summary>The corpus's word over exactly the edge's atoms, if there is one.</summary>
    public GoldWord? WordAt(in Edge edge) =>
        holding[edge.Start] is var word && (word.Start, word.End) == (edge.Start, edge.End) ? word : null;

    public int OfWord(in Edge edge)
    {
        if (isPartial)
        {
            return partial.OfWord(edge);
        }

        if (WordAt(edge) is not GoldWord gold || (gold.Surname > 0 && edge.Class != WordClass.Person))
        {
            bool isPiece = holding[edge.Start].End >= edge.End && holding[edge.Start].Name == WordClass.None;
            bool falseName = edge.Class.IsName;
            return (2 * edge.Length) + (isPiece ? PieceLoss : 0) + (falseName ? FalseNameLoss : 0);
        }

        if (edge.Source == Source.Dictionary)
        {
            return edge.Surname != gold.Surname || (gold.Name.IsName && !CanTake(edge.Word, gold.Tag)) ? NameLoss : 0;
        }

        bool sameName = edge.Class == gold.Name && edge.Surname == gold.Surname;
        if (edge.Class.IsName)
        {
            return sameName ? 0 : NameLoss;
        }

        // The tagger may still tell that a plain new word is a name.
        return gold.Name.IsName ? 1 : 0;
    }

    public int OfCompound(in Edge edge) =>
        isPartial ? partial.OfCompound(edge)
        : compounds.Contains(new GoldCompound(edge.Start, edge.End, edge.Class)) ? -CompoundLoss
        : CompoundLoss;

    public int OfPath(WordPath path, Lattice lattice) =>
        path.Words.ToArray().Sum(edge => OfWord(lattice[edge])) +
        path.Brackets.ToArray().Sum(bracket => OfCompound(lattice[bracket.Edge]));

    public bool CanTake(WordId word, TagId tag)
    {
        WordEntry entry = model!.Lexicon.Entries[word];
        foreach (TagOption option in model.Tags.OptionsOf(entry))
        {
            if (option.Tag == tag)
            {
                return true;
            }
        }

        return entry.TagCount == 0;
    }
}

/// <summary>
/// Other costs with each edge's loss added. A large scale finds the best path that the lattice has; a negative one, a
/// dangerous rival.
/// </summary>
internal struct LossCosts<TCosts>(TCosts costs, Oracle oracle, int scale) : IPathCosts
    where TCosts : struct, IPathCosts
{
    public static bool CompoundsAreBrackets => true;

    public int Word(int index, in Edge edge) => costs.Word(index, edge) + (scale * oracle.OfWord(edge));

    public int Transition(WordClass previous, WordClass next) => costs.Transition(previous, next);

    public int Compound(in Edge edge, in Bracketing compound) =>
        costs.Compound(edge, compound) + (scale * oracle.OfCompound(edge));
}
