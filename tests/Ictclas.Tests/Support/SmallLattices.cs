using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Tests.Support;

/// <summary>Small random lattices, and the slow, obvious way through them.</summary>
internal static class SmallLattices
{
    /// <summary>Every position has an edge of one atom. Costs are few, so that ties are common.</summary>
    public static Lattice Random(Random random, int longest)
    {
        var lattice = new Lattice(new Sentence());
        lattice.Reset(random.Next(1, longest + 1));
        for (int start = 0; start < lattice.Length; start++)
        {
            for (int end = start + 1; end <= Math.Min(lattice.Length, start + 4); end++)
            {
                if (end == start + 1 || random.Next(2) == 0)
                {
                    var word = new WordClass((ushort)random.Next(11, 400));
                    var proposal = new Proposal(Source.Dictionary, start, end, word, random.Next(40));
                    lattice.AddRough(proposal, word, unigram: random.Next(1, 12));
                }
            }
        }

        lattice.CloseRough();
        lattice.KeepRough(.., Cost.Infinite, Cost.Infinite);
        return lattice;
    }

    /// <summary>Every path to the end, as indexes of edges.</summary>
    public static IEnumerable<int[]> Paths(Lattice lattice, int from = 0) =>
        from == lattice.Length
            ? [[]]
            : Enumerable
                .Range(0, lattice.Edges.Length)
                .Where(edge => lattice[edge].Start == from && !lattice[edge].IsCompound)
                .SelectMany(edge => Paths(lattice, lattice[edge].End).Select(rest => (int[])[edge, .. rest]));
}
