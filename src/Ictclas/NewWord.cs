namespace Ictclas;

/// <summary>A word that recurs in a text and that the model's dictionary lacks.</summary>
/// <param name="Text">The word, as it was first written.</param>
/// <param name="Tag">Its guessed part of speech, in the Peking University set.</param>
/// <param name="Count">How often the text holds it.</param>
public readonly record struct NewWord(string Text, string Tag, long Count)
{
    /// <summary>The entry that teaches an analyzer this word.</summary>
    public UserWord ToUserWord() => new(Text, Tag);
}
