using Ictclas.Cascade.Roles;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Results;

/// <summary>A word, or a compound, of a text. Offsets count UTF-16 units.</summary>
internal struct Word
{
    public int Start;
    public int End;

    /// <summary>
    /// A tag of the model's, or past those the tag of a URL, an e-mail address or an emoji. A negative one is the
    /// complement of an index in <see cref="TextResult.UserTags"/>.
    /// </summary>
    public int Tag;

    /// <summary>For a Chinese personal name: the units in its surname.</summary>
    public byte Surname;

    /// <summary>For a name: who proposed it.</summary>
    public NameOrigin Origin;

    /// <summary>The class of name that it is, or none.</summary>
    public WordClass Name;
    public bool OpensSentence;
}

/// <summary>A name of several words: a range of <see cref="TextResult.Words"/>.</summary>
internal readonly record struct Compound(int First, int Count, WordClass Name)
{
    public int End => First + Count;
}

/// <summary>What the cascade found in a text, from which every granularity is read.</summary>
internal sealed class TextResult
{
    /// <summary>At <see cref="Granularity.Normal"/>.</summary>
    public readonly Buffer<Word> Words = new(256);
    public readonly Buffer<Compound> Compounds = new();
    public readonly List<string> UserTags = [];

    /// <summary>Each invisible run between two atoms. One that is within no word is a token of its own.</summary>
    public readonly Buffer<Word> Invisible = new(4);

    private readonly Buffer<Word> view = new(256);
    private readonly Buffer<Word> withInvisible = new(4);

    public void Clear()
    {
        Words.Clear();
        Compounds.Clear();
        UserTags.Clear();
        Invisible.Clear();
    }

    /// <summary>Whether a compound holds a word of the last sentence.</summary>
    public bool IsInCompound(in Word word)
    {
        int index = Compounds.Count - 1;
        while (index >= 0 && Words[Compounds[index].First].Start > word.Start)
        {
            index--;
        }

        return index >= 0 && Words[Compounds[index].End - 1].End >= word.End;
    }

    public Word Whole(Compound compound) => Words[compound.First] with
    {
        End = Words[compound.First + compound.Count - 1].End,
        Tag = TagId.OfName(compound.Name),
        Surname = 0,
        Origin = default,
        Name = compound.Name,
    };

    /// <summary>Valid until the next call of this or <see cref="Entities"/>.</summary>
    public ReadOnlySpan<Word> Tokens(Granularity granularity)
    {
        ReadOnlySpan<Word> words = granularity == Granularity.Normal ? Words.Span : Regrouped(granularity);
        return Invisible.Count == 0 ? words : WithInvisible(words);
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

    private ReadOnlySpan<Word> Regrouped(Granularity granularity)
    {
        view.Clear();
        for (int i = 0, next = 0; i < Words.Count; i++)
        {
            Word word = Words[i];
            if (granularity == Granularity.Coarse && next < Compounds.Count && Compounds[next].First == i)
            {
                word = Whole(Compounds[next]);
                i += Compounds[next].Count - 1;
                next++;
            }
            else if (granularity == Granularity.Fine && word.Surname > 0)
            {
                view.Add() = word with { End = word.Start + word.Surname, Origin = NameOrigin.Surname };
                word.Start += word.Surname;
                (word.Origin, word.OpensSentence) = (NameOrigin.Given, false);
            }

            view.Add() = word;
        }

        return view.Span;
    }

    private ReadOnlySpan<Word> WithInvisible(ReadOnlySpan<Word> words)
    {
        withInvisible.Clear();
        int next = 0;
        foreach (Word word in words)
        {
            withInvisible.Add() = word;
            for (; next < Invisible.Count && Invisible[next].Start <= word.End; next++)
            {
                if (Invisible[next].Start == word.End)
                {
                    withInvisible.Add() = Invisible[next];
                }
            }
        }

        return withInvisible.Span;
    }
}
