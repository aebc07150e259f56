using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade;

/// <summary>A word, or a compound, of a text. Offsets count UTF-16 units.</summary>
internal struct Word
{
    public int Start;
    public int End;

    /// <summary>
    /// An index in <see cref="TagNames"/>, or the complement of one in <see cref="TextResult.UserTags"/>.
    /// </summary>
    public int Tag;

    /// <summary>For a Chinese personal name: the units in its surname.</summary>
    public ushort Surname;

    /// <summary>The class of name that it is, or 0.</summary>
    public byte Name;
    public bool OpensSentence;
}

/// <summary>A name of several words: a range of <see cref="TextResult.Words"/>.</summary>
internal readonly record struct Compound(int First, int Count, int Name);

/// <summary>What the cascade found in a text, from which every granularity is read.</summary>
internal sealed class TextResult
{
    /// <summary>At <see cref="Granularity.Normal"/>.</summary>
    public readonly Buffer<Word> Words = new(256);
    public readonly Buffer<Compound> Compounds = new();
    public readonly List<string> UserTags = [];

    private readonly Buffer<Word> view = new(256);

    public static EntityKind KindOf(in Word name) => (EntityKind)(name.Name - WordClass.Person);

    public void Clear()
    {
        Words.Clear();
        Compounds.Clear();
        UserTags.Clear();
    }

    public string TagOf(in Word word, TagNames names) =>
        word.Tag >= 0 ? names[word.Tag] : names.Rename(UserTags[~word.Tag]);

    public Word Whole(Compound compound) => Words[compound.First] with
    {
        End = Words[compound.First + compound.Count - 1].End,
        Tag = TagSet.TagOfName(compound.Name),
        Surname = 0,
        Name = (byte)compound.Name,
    };

    /// <summary>Valid until the next call of this or <see cref="Entities"/>.</summary>
    public ReadOnlySpan<Word> Tokens(Granularity granularity)
    {
        if (granularity == Granularity.Normal)
        {
            return Words.Span;
        }

        view.Clear();
        for (int i = 0, next = 0; i < Words.Count; i++)
        {
            Word word = Words[i];
            if (granularity == Granularity.Coarse && next < Compounds.Count && Compounds[next].First == i)
            {
                word = Whole(Compounds[next]);
                i += Compounds[next++].Count - 1;
            }
            else if (granularity == Granularity.Fine && word.Surname > 0)
            {
                view.Add() = word with { End = word.Start + word.Surname };
                word = word with { Start = word.Start + word.Surname, OpensSentence = false };
            }

            view.Add() = word;
        }

        return view.Span;
    }

    /// <summary>
    /// Every name, a compound before its parts. Valid until the next call of this or <see cref="Tokens"/>.
    /// </summary>
    public ReadOnlySpan<Word> Entities()
    {
        view.Clear();
        for (int i = 0, next = 0; i < Words.Count; i++)
        {
            if (next < Compounds.Count && Compounds[next].First == i)
            {
                view.Add() = Whole(Compounds[next++]);
            }

            if (Words[i].Name != WordClass.None)
            {
                view.Add() = Words[i];
            }
        }

        return view.Span;
    }
}
