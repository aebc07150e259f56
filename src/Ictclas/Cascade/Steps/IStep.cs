namespace Ictclas.Cascade.Steps;

/// <summary>How much a caller will read. Whatever it reads is the same as if it had asked for all.</summary>
internal enum Detail
{
    Words,
    Tags,
    Entities,
}

/// <summary>A layer that adds candidates to the lattice.</summary>
internal interface IRecognizer
{
    /// <summary>
    /// Hints at the rows that <see cref="Propose"/> will read. Leaving it out would change no result.
    /// </summary>
    void Prefetch(Workspace work)
    {
    }

    void Propose(Workspace work);
}

/// <summary>The two searches that settle a sentence.</summary>
internal interface IDecoder
{
    /// <summary>Whether <see cref="JudgeNames"/> may change a compound, or take a person for something else.</summary>
    bool HasLastPass => false;
    /// <summary>
    /// Does the part of <see cref="ChooseWords"/> that needs no candidates. It comes before the recognizers, so that
    /// memory can bring what it asks for while they run.
    /// </summary>
    void Begin(Workspace work)
    {
    }

    void ChooseWords(Workspace work);

    void Tag(Workspace work);

    /// <summary>Judges the entities once more, now that the words have tags.</summary>
    void JudgeNames(Workspace work, ReadOnlySpan<char> text, Detail detail)
    {
    }

    /// <summary>What the chosen path costs in all.</summary>
    int CostOfPath(Workspace work);

    /// <summary>What learnt weights have added to an edge's cost.</summary>
    int AddedTo(Workspace work, int edge) => 0;
}
