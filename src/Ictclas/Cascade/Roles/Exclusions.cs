using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Roles;

/// <summary>Which atoms a name of one layer may hold.</summary>
/// <param name="set">The layer.</param>
/// <param name="alphabet">Gives the codes of parentheses.</param>
/// <param name="rules">Those of the model's format.</param>
internal sealed class Exclusions(RoleSet set, Alphabet alphabet, NameRules rules)
{
    private readonly bool joins = set.Source == Source.Transliteration;
    private readonly bool rejectsEchoes = rules.HasFlag(NameRules.NoEchoes);
    private readonly bool takesParentheses = rules.HasFlag(NameRules.Parentheses);
    private readonly int opener = alphabet.SymbolOf('(');
    private readonly int closer = alphabet.SymbolOf(')');

    public static bool IsThirdAlike(Sentence sentence, int index) =>
        sentence.CodeAt(index) == sentence.CodeAt(index - 1) && sentence.CodeAt(index) == sentence.CodeAt(index - 2);

    public bool AdmitsWord(Sentence sentence, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            bool fits =
                sentence[i].Kind == AtomKind.Han || (joins && i < end - 1 && IsJoiner(sentence, start, i));
            if (!fits || (rejectsEchoes && i >= start + 2 && IsThirdAlike(sentence, i)))
            {
                return false;
            }
        }

        return sentence.Allows(start, end, Strain.OfName);
    }

    /// <summary>
    /// It may have a part in parentheses, as a company has its town or its legal form, but not first.
    /// </summary>
    public bool AdmitsCompound(Sentence sentence, int start, int end)
    {
        bool open = false;
        for (int i = start; i < end; i++)
        {
            ref readonly Atom atom = ref sentence.Atoms[i];
            bool attached = atom.Before == Gap.None;
            bool isParenthesis = takesParentheses && i > start && atom.Code == (open ? closer : opener);
            bool fits = atom.Kind is AtomKind.Han or AtomKind.Number or AtomKind.Letters
                ? i == start || attached
                : attached && (isParenthesis || atom.Code == Symbols.NameDot);
            if (!fits)
            {
                return false;
            }

            open ^= isParenthesis;
        }

        return !open && !sentence.IsForbidden(start, end);
    }

    // The dot or hyphen of 让-保罗·萨特, or the initial of 约翰·F·肯尼迪.
    private static bool IsJoiner(Sentence sentence, int start, int index) =>
        sentence.CodeAt(index) == Symbols.Letter
            ? sentence.CodeAt(index + 1) == Symbols.NameDot
            : sentence.CodeAt(index) is Symbols.NameDot or Symbols.Minus && index > start;
}
