using System.Runtime.CompilerServices;
using Ictclas.Model.Storage;

namespace Ictclas.Model.Lexicons;

/// <summary>
/// A character that may stand for another within a word, though not the other way round: the 瞭 of 瞭解 for 了. If it
/// also folds to that other, it is <i>distinct</i>. The layout is part of the model format.
/// </summary>
internal readonly record struct StandIn(char Variant, char Standard);
/// <summary>Folds width, case and script, and numbers characters densely, the frequent ones first.</summary>
internal sealed class Alphabet(Sections sections)
{
    public const string FoldSection = "alphabet.fold";
    public const string SymbolSection = "alphabet.symbols";
    public const string CostSection = "alphabet.costs";
    public const string RunSection = "alphabet.runs";
    public const string StandInSection = "alphabet.stand-ins";
    public const int Units = char.MaxValue + 1;

    /// <summary>The longest atom that a dictionary word may hold.</summary>
    public const int MaxRun = 16;

    private readonly FlatArray<char> folded = sections.Get<char>(FoldSection, Units);
    private readonly FlatArray<ushort> symbols = sections.Get<ushort>(SymbolSection, Units);
    private readonly FlatArray<ushort> costs = sections.Get<ushort>(CostSection, Symbols.LastCloser + 1);
    private readonly ScalarTable runs = new(sections, RunSection);
    private readonly FlatArray<StandIn> standIns = StandInsOf(sections);
    private readonly int firstDistinct = FirstDistinct(sections);

    public int Count => costs.Length;

    public ReadOnlySpan<char> Folding => folded.Span;

    public ReadOnlySpan<ushort> SymbolsByUnit => symbols.Span;

    /// <summary>The distinct ones come first, in the order of their symbols, which are the last.</summary>
    public ReadOnlySpan<StandIn> StandIns => standIns.Span;

    public static ulong KeyOfRun(ReadOnlySpan<char> run, ReadOnlySpan<char> folding)
    {
        ulong key = 0;
        foreach (char unit in run)
        {
            key = PerfectHash.Append(key, folding[unit]);
        }

        return key;
    }

    /// <summary>Whether every symbol that it can give, and every code, is below <see cref="Count"/>.</summary>
    public bool IsSound() => symbols.Span.IndexOfAnyInRange((ushort)Count, ushort.MaxValue) < 0 && runs.IsBelow(Count);

    public ushort SymbolOf(char unit) => symbols[unit];

    /// <summary>An atom of several units, such as the OK of 卡拉OK, has a symbol if some word holds it.</summary>
    public ushort SymbolOf(ReadOnlySpan<char> atom) =>
        atom.Length == 1 ? symbols[atom[0]] : atom.Length <= MaxRun ? (ushort)runs[KeyOfRun(atom, Folding)] : default;

    /// <summary>−ln of the character's share of the training text.</summary>
    public int CostOf(char unit) => costs[CodeOf(symbols[unit])];

    /// <summary>What statistics know a symbol by: itself, or for a distinct variant its standard form.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort CodeOf(ushort symbol) =>
        symbol < firstDistinct ? symbol : symbols[standIns[symbol - firstDistinct].Standard];

    /// <summary>Whether a character folds to another, yet has words that the other cannot spell, as 著 has 著名.</summary>
    public bool IsDistinct(char unit) => symbols[unit] >= firstDistinct;

    private static FlatArray<StandIn> StandInsOf(Sections sections) =>
        sections.Has(StandInSection) ? sections.Get<StandIn>(StandInSection, least: 0) : default;

    private static int FirstDistinct(Sections sections)
    {
        FlatArray<char> folding = sections.Get<char>(FoldSection, Units);
        int first = sections.Get<ushort>(CostSection).Length;
        foreach (StandIn standIn in StandInsOf(sections).Span)
        {
            first -= folding[standIn.Variant] == standIn.Standard ? 1 : 0;
        }

        return first;
    }
}
