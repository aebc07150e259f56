namespace Ictclas.UserWords;

/// <summary>A range of atoms that the user's dictionary fixes as a word, or forbids as one.</summary>
internal readonly record struct UserSpan(int Start, int End, string? Tag);
