using Ictclas.Model.Storage;

namespace Ictclas.Model.Lexicons;

/// <summary>Folds width, case and script, and numbers characters densely, the frequent ones first.</summary>
internal sealed class Alphabet(Sections sections)
{
    public const string FoldSection = "alphabet.fold";
    public const string SymbolSection = "alphabet.symbols";
    public const string CostSection = "alphabet.costs";
    public const string RunSection = "alphabet.runs";
    public const int Units = char.MaxValue + 1;

    /// <summary>The longest atom that a dictionary word may hold.</summary>
    public const int MaxRun = 16;

    private readonly FlatArray<char> folded = sections.Get<char>(FoldSection, Units);
    private readonly FlatArray<ushort> symbols = sections.Get<ushort>(SymbolSection, Units);
    private readonly FlatArray<ushort> costs = sections.Get<ushort>(CostSection, Symbols.LastCloser + 1);
    private readonly ScalarTable runs = new(sections, RunSection);

    public int Count => costs.Length;

    public ReadOnlySpan<char> Folding => folded.Span;

    public static ulong KeyOfRun(ReadOnlySpan<char> run, ReadOnlySpan<char> folding)
    {
        ulong key = 0;
        foreach (char unit in run)
        {
            key = PerfectHash.Append(key, folding[unit]);
        }

        return key;
    }

    public ushort SymbolOf(char unit) => symbols[unit];

    /// <summary>An atom of several units, such as the OK of 卡拉OK, has a symbol if some word holds it.</summary>
    public ushort SymbolOf(ReadOnlySpan<char> atom) =>
        atom.Length == 1 ? symbols[atom[0]] : atom.Length <= MaxRun ? (ushort)runs[KeyOfRun(atom, Folding)] : default;

    /// <summary>−ln of the character's share of the training text.</summary>
    public int CostOf(char unit) => costs[symbols[unit]];
}
