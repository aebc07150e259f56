namespace Ictclas.Cascade.Lattices;

/// <summary>The part of a sentence between two positions that the best rough path passes through.</summary>
internal readonly record struct Stretch(int From, int To);
