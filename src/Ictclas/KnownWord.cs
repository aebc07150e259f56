namespace Ictclas;

/// <summary>A word of a model's dictionary.</summary>
/// <param name="Id">Its number in this model, above 0. Commoner words have lower ones.</param>
/// <param name="Probability">Its share of the words of the training text.</param>
/// <param name="Count">How often that text had it, as far as rounded costs tell.</param>
public readonly record struct KnownWord(int Id, double Probability, long Count);
