using Ictclas.Cascade.Lattices;

namespace Ictclas.Cascade.Formats;

/// <summary>
/// How soon an edge is given up. A candidate's own features nearly always add to its cost, so they are worth reading
/// only if it lies well inside the beam without them. How far inside is its <i>room</i>.
/// </summary>
/// <param name="Beam">How far from the best path a word is still worth its transitions.</param>
internal sealed record Strictness(int Beam)
{
    public int NameRoom { get; init; }

    public int ChunkRoom { get; init; }

    /// <summary>For a string of the evidence lists.</summary>
    public int ListedRoom { get; init; }

    public int LeastRoomFor(in Edge edge) => edge.Source switch
    {
        _ when edge.IsAdvised => 0,
        Source.List => ListedRoom,
        Source.Chunk => ChunkRoom,
        _ => NameRoom,
    };
}
