using Ictclas.Cascade.Corrections;
using Ictclas.Cascade.Gaps;
using Ictclas.Cascade.Steps;

namespace Ictclas.Cascade;

/// <summary>The paper's figure: the layers in order, over the sentence in a workspace.</summary>
/// <param name="Model">The tables that the layers read.</param>
/// <param name="Rough">Layer 2.</param>
/// <param name="Recognizers">
/// Layers 3 to 7: person, transliteration, place, organization and chunk. Then the gazetteers and other lists.
/// </param>
/// <param name="Decoder">Layers 8 and 9, by the HMMs' costs alone or with the learnt ones.</param>
internal sealed record LayerCascade(ModelTables Model, IRoughStep Rough, IRecognizer[] Recognizers, IDecoder Decoder)
{
    /// <summary>What settles the easy gaps before any layer runs; null for a cascade that weighs them all.</summary>
    public GapModel? FirstPass { get; init; }

    /// <summary>The layers that are on.</summary>
    public Layers Layers { get; init; }

    /// <summary>What tuning has learnt from the user's labels, if the model has been tuned.</summary>
    public CorrectionModel? Corrections { get; init; }

    /// <summary>Fills the lattice with every word that some layer thinks possible.</summary>
    public void Propose(Workspace work, Detail detail = Detail.Entities)
    {
        work.Begin(
            wantsCompounds: detail > Detail.Words || FirstPass is null,
            wantsOnlyCuts: detail == Detail.Words && Corrections is null);
        if (FirstPass is not null)
        {
            work.FirstPass.Settle(FirstPass);
        }

        Rough.Cut(work);
        Decoder.Begin(work);
        foreach (IRecognizer recognizer in Recognizers)
        {
            recognizer.Propose(work);
        }
    }

    /// <summary>Picks the words, and the brackets over them.</summary>
    public void Segment(Workspace work, ReadOnlySpan<char> text, Detail detail)
    {
        Propose(work, detail);
        Decoder.ChooseWords(work);
        if (Corrections is not null)
        {
            work.Corrector.CorrectCuts(Corrections, text);
        }
    }

    /// <summary>Tags the words that <see cref="Segment"/> has picked, and settles which are entities.</summary>
    public void Tag(Workspace work, ReadOnlySpan<char> text, Detail detail)
    {
        Decoder.Tag(work);
        Decoder.JudgeNames(work, text, detail);
    }
}
