using System.Text;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Model;

/// <summary>The model file within the library. Its alphabet also serves whatever has no model of its own.</summary>
internal static class EmbeddedModel
{
    public static readonly ModelFile File = Open();

    public static readonly Alphabet Alphabet = new(File.Sections);
    public static readonly Lexicon Lexicon = new(File.Sections);

    /// <summary>Whether a text holds a character such as 著 or 乾, which folding would lose.</summary>
    public static bool HasDistinct(ReadOnlySpan<char> text)
    {
        foreach (char unit in text)
        {
            if (Alphabet.IsDistinct(unit))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it has such a character in its own right, as 著名 has and 看著, for 看着, has not.</summary>
    public static bool NeedsDistinct(ReadOnlySpan<char> word)
    {
        for (int i = 1; i < word.Length; i++)
        {
            if (!HasDistinct(word.Slice(i - 1, 2)))
            {
                continue;
            }

            int asWritten = FindPair(word[i - 1], word[i]);
            if (asWritten != 0 && asWritten != FindPair(Alphabet.Folding[word[i - 1]], Alphabet.Folding[word[i]]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The commonest words of several characters.</summary>
    public static IEnumerable<string> CommonestWords(int count)
    {
        const int BytesForWord = 32;
        ReadOnlySpan<byte> text = File.Sections.Bytes(Lexicon.TextSection).Span;
        string[] words = Encoding.UTF8.GetString(text[..Math.Min(text.Length, count * BytesForWord)]).Split('\n');
        return words.Skip(WordClass.Count).Where(word => word.Length > 1).Take(count);
    }

    /// <summary>The word that two characters spell, or 0.</summary>
    public static int FindPair(char first, char second) =>
        Lexicon.FindWord(
            [new Atom { Symbol = Alphabet.SymbolOf(first) }, new Atom { Symbol = Alphabet.SymbolOf(second) }]);

    private static ModelFile Open()
    {
        var resource =
            (UnmanagedMemoryStream)typeof(EmbeddedModel).Assembly.GetManifestResourceStream("ictclas.model")!;
        return new ModelFile("the embedded model", FlatArray<byte>.Over(resource), verify: false);
    }
}
