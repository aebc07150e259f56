using Ictclas.Model.Lexicons;
using Ictclas.Text;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>Works out from OpenCC's tables what each character folds to, and which may stand in for others.</summary>
internal static class FoldingBuilder
{
    // Each pair is a variant and the form that the corpus uses.
    private const string MarkVariants = "○〇•·・·‧·･·「“」”﹐,﹑、﹔;﹕:﹖?﹗!｡。､、─—―—⋯…";

    /// <summary>A variant that is also a standard form is distinct if gold uses it this often.</summary>
    private const int LeastDistinctUses = 10;

    public static (char[] Folding, StandIn[] StandIns) Build(TrainingData data)
    {
        int[] uses = new int[Alphabet.Units];
        foreach (char unit in data.Corpus.Where(line => line.Tier == Tier.Gold).SelectMany(line => line.Text))
        {
            uses[unit]++;
        }

        char[] folding = Fold(data.Variants, uses);
        IEnumerable<StandIn> distinct = data.Variants
            .Where(variant => variant.Forms.Contains(variant.From) && uses[variant.From] >= LeastDistinctUses)
            .Select(variant => new StandIn(variant.From, folding[variant.From]));
        IEnumerable<StandIn> others = data.Variants
            .SelectMany(variant => variant.Forms, (variant, form) => new StandIn(folding[variant.From], folding[form]))
            .Where(standIn => uses[standIn.Standard] > 0);
        return (folding, [.. distinct.Union(others).Where(standIn => standIn.Variant != standIn.Standard)]);
    }

    // The tables chain and even cycle, so each set of variants folds to the member that the corpus uses most.
    private static char[] Fold(List<(char From, string Forms)> variants, int[] uses)
    {
        HashSet<char> standard =
            [.. variants.Select(variant => variant.Forms[0]).Except(variants.Select(variant => variant.From))];
        char[] folding = [.. Enumerable.Range(0, Alphabet.Units).Select(unit => Lower(Characters.Narrow((char)unit)))];
        char Root(char unit) => folding[unit] == unit ? unit : Root(folding[unit]);
        int Claim(char unit) => (2 * uses[unit]) + (standard.Contains(unit) ? 1 : 0);

        foreach ((char from, string forms) in variants)
        {
            (char a, char b) = (Root(from), Root(forms[0]));
            (a, b) = Claim(a) > Claim(b) ? (b, a) : (a, b);
            folding[a] = b;
        }

        for (int i = 0; i < MarkVariants.Length; i += 2)
        {
            folding[Root(MarkVariants[i])] = Root(MarkVariants[i + 1]);
        }

        return [.. folding.Select(Root)];
    }

    // Only the Latin, Greek and Cyrillic letters whose case is the same in every recent version of Unicode, so that any
    // machine writes the same table.
    private static char Lower(char unit) => unit
        is < '\u0130'
        or (> '\u0131' and <= '\u0233')
        or (>= '\u0386' and <= '\u03AB')
        or (>= '\u0400' and <= '\u04FF')
        or (>= '\u1E00' and <= '\u1EF9' and not '\u1E9E')
        ? char.ToLowerInvariant(unit)
        : unit;
}
