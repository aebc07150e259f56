using Ictclas.Cascade.Lattices;

namespace Ictclas.Cascade.Context;

/// <summary>
/// How soon an edge is given up. A candidate's own features all but always add to its cost, so it must have room within
/// the beam to be worth them.
/// </summary>
/// <param name="Beam">How far from the best path a word is still worth its transitions.</param>
/// <param name="NameRoom">The room that a name needs.</param>
/// <param name="ChunkRoom">The room that a chunk needs.</param>
/// <param name="ListedRoom">The room that a string of the evidence lists needs.</param>
internal sealed record Strictness(int Beam, int NameRoom = 0, int ChunkRoom = 0, int ListedRoom = 0)
{
    public int LeastRoomFor(in Edge edge) =>
        edge.IsAdvised ? 0
        : edge.Source == Source.List ? ListedRoom
        : edge.Source == Source.Chunk ? ChunkRoom
        : NameRoom;
}
