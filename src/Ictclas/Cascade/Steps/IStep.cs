namespace Ictclas.Cascade.Steps;

/// <summary>A step that follows rough segmentation.</summary>
internal interface IStep
{
    /// <summary>Asks memory for the rows that the step will read, so that it need not wait for them.</summary>
    void Prefetch(Workspace work)
    {
    }
}

/// <summary>A layer that adds candidates to the lattice.</summary>
internal interface IRecognizer : IStep
{
    void Propose(Workspace work);
}

/// <summary>The two searches that settle a sentence.</summary>
internal interface IDecoder : IStep
{
    void ChooseWords(Workspace work);

    void Tag(Workspace work);

    /// <summary>What the chosen path costs in all.</summary>
    int CostOfPath(Workspace work);
}
