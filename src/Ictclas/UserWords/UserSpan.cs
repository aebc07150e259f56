namespace Ictclas.UserWords;

/// <summary>A range of atoms that the user's dictionary fixes as a word, or forbids as one.</summary>
internal readonly record struct UserSpan(int Start, int End, UserTag? Tag);

/// <summary>A range of atoms that a vocabulary lists.</summary>
/// <param name="Start">Its first atom.</param>
/// <param name="End">The atom after its last.</param>
/// <param name="Tag">The entry's tag, if it has one.</param>
/// <param name="IsGeneral">Whether the vocabulary is one of the whole language, rather than of a field.</param>
internal readonly record struct Advice(int Start, int End, UserTag? Tag = null, bool IsGeneral = false);
