using Ictclas.Cascade.Rough;

namespace Ictclas.Cascade.Steps;

/// <summary>Layer 2: builds the lattice, and says where in it each recognizer is to look.</summary>
internal interface IRoughStep
{
    void Cut(Workspace work);
}

/// <summary>The paper's: every recognizer looks at the whole sentence.</summary>
internal sealed class OpenRoughStep(ModelTables model, int paths, int beam) : IRoughStep
{
    public void Cut(Workspace work)
    {
        model.Rough.Build(work.Lattice, work.Rough, new RoughLimits(paths, beam));
        work.Gate.OpenAll(work.Lattice);
    }
}

/// <summary>
/// With learnt costs: notes the evidence lists' strings too, and lets the gates choose the stretches.
/// </summary>
internal sealed class GatedRoughStep(ModelTables model, int paths, short gateFloor, IRecognizer[] later) : IRoughStep
{
    public void Cut(Workspace work)
    {
        model.Rough.Build(work.Lattice, work.Rough, new RoughLimits(paths, Listed: true));
        if (work.Sentence.IsSettled && work.WantsCompounds)
        {
            work.Lattice.Listed.NoteSpanning(work.Lattice.RoughEdges);
        }

        work.Gate.Open(model.Gates, model.Lexicon.Entries.Span, work.Lattice, gateFloor, work.WantsCompounds);
        foreach (IRecognizer recognizer in later)
        {
            recognizer.Prefetch(work);
        }
    }
}
