namespace Ictclas;

/// <summary>The layers of the cascade that can be switched off.</summary>
[Flags]
public enum Layers
{
    /// <summary>Dictionary words, numbers and times only.</summary>
    None = 0,

    /// <summary>Chinese personal names.</summary>
    Person = 1,

    /// <summary>Foreign people and places, Japanese names included.</summary>
    Transliteration = 2,

    /// <summary>Place names.</summary>
    Place = 4,

    /// <summary>Organization names.</summary>
    Organization = 8,

    /// <summary>Any other word that the dictionary lacks.</summary>
    Chunk = 16,

    /// <summary>Discriminatively learnt costs for boundaries, candidates and tags.</summary>
    Context = 32,

    /// <summary>Every layer that the model has.</summary>
    All = Person | Transliteration | Place | Organization | Chunk | Context,
}
