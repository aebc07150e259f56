namespace Ictclas.Model.Lexicons;

/// <summary>
/// A state of the word HMM. A frequent dictionary word is its own class, numbered like the word. All other words share
/// the few classes that are named here. The numbers are part of the model format.
/// </summary>
internal readonly record struct WordClass(ushort Id)
{
    /// <summary>How many classes are shared, <see cref="None"/> among them.</summary>
    public const int SharedCount = 11;

    private static readonly string[] Names =
        ["", "BEG", "END", "PER", "LOC", "ORG", "NUM", "TIME", "OTHER", "LETTERS", "MARK"];

    /// <summary>In a word's entry: this model does not know the word. As a kind of name: it is none.</summary>
    public static WordClass None => new(0);

    public static WordClass Begin => new(1);

    public static WordClass End => new(2);

    public static WordClass Person => new(3);

    public static WordClass Place => new(4);

    public static WordClass Organization => new(5);

    public static WordClass Number => new(6);

    public static WordClass Time => new(7);

    public static WordClass Other => new(8);

    public static WordClass Letters => new(9);

    public static WordClass Mark => new(10);

    public bool IsNone => Id == 0;

    /// <summary>False for a word that is its own class.</summary>
    public bool IsShared => Id < SharedCount;

    public bool IsName => this == Person || this == Place || this == Organization;

    /// <summary>The kind of entity, if it is a class of names.</summary>
    public EntityKind Kind =>
        this == Person ? EntityKind.Person : this == Place ? EntityKind.Place : EntityKind.Organization;

    /// <summary>Empty for a word that is its own class.</summary>
    public string Name => IsShared ? Names[Id] : "";

    /// <summary>For indexing tables and keying features.</summary>
    public static implicit operator int(WordClass wordClass) => wordClass.Id;
}
