using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Words;

namespace Ictclas.Training.Cascade.Context;

/// <summary>The two paths that a perceptron learns from.</summary>
internal sealed class Rivals
{
    /// <summary>The cheapest of the paths that are least wrong.</summary>
    public WordPath Hope { get; } = new();

    /// <summary>The path that is cheapest once each of its errors has earned it a margin.</summary>
    public WordPath Fear { get; } = new();

    /// <summary>Searches the workspace's shortlist for both.</summary>
    public void Find<TCosts>(Workspace work, TCosts costs, Oracle oracle, int margin)
        where TCosts : struct, IPathCosts
    {
        ReadOnlySpan<int> order = work.Shortlist.Order(work.Lattice);
        var toHope = new LossCosts<TCosts>(costs, oracle, Oracle.Overwhelming);
        var toFear = new LossCosts<TCosts>(costs, oracle, -margin);
        work.Search.Decode(work.Lattice, order, ref toHope, Hope);
        work.Search.Decode(work.Lattice, order, ref toFear, Fear);
    }
}
