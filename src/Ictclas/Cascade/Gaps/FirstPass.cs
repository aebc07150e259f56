using System.Runtime.InteropServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Rough;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Gaps;

/// <summary>
/// Scores each gap of a sentence from its characters alone, and settles those that are past a margin.
/// </summary>
internal sealed class FirstPass(Sentence sentence)
{
    /// <summary>The odds of the cuts at a sentence's ends.</summary>
    private const short Certain = 16 * GapModel.PerNat;

    private readonly Probe[] probes = new Probe[Sentence.Positions];
    private readonly short[] odds = new short[Sentence.Positions];
    private readonly Verdict[] verdicts = new Verdict[Sentence.Positions];

    /// <summary>
    /// By position: the log odds of a cut, as <see cref="GapModel"/> counts them. All 0 if it has never run.
    /// </summary>
    public ReadOnlySpan<short> Odds => odds;

    /// <summary>The slot of each pair of characters, in which the context layer finds its own weights too.</summary>
    public ReadOnlySpan<Probe> Pairs => probes.AsSpan(0, GapModel.StepsFor(sentence));

    public void Score(GapModel model)
    {
        Span<Probe> located = probes.AsSpan(0, GapModel.StepsFor(sentence));
        model.Locate(sentence, located);
        model.Score(sentence, located, odds);
        (odds[0], odds[sentence.Length]) = (Certain, Certain);
        if (sentence.PaddedCodes.Slice(Sentence.Margin, sentence.Length).Contains(Symbols.Minus))
        {
            JoinSigns();
        }
    }

    /// <summary>Tells the sentence which gaps the cascade need not weigh.</summary>
    public void Settle(GapModel model)
    {
        Score(model);
        (int cut, int join) = (model.CutMargin, -model.JoinMargin);
        ReadOnlySpan<short> scored = odds.AsSpan(0, sentence.Length);
        Span<Verdict> settled = verdicts.AsSpan(0, scored.Length);
        for (int i = 0; i < settled.Length; i++)
        {
            int sureCut = Branchless.Count(scored[i] >= cut) * (int)Verdict.Cut;
            settled[i] = (Verdict)(sureCut + (Branchless.Count(scored[i] <= join) * (int)Verdict.Join));
        }

        // What the user's lists say may change the words on both sides too.
        foreach (ref readonly UserSpan word in sentence.Fixed)
        {
            Reopen(settled, word.Start - 1, word.End + 1);
        }

        foreach (ref readonly UserSpan word in sentence.Forbidden)
        {
            Reopen(settled, word.Start - 1, word.End + 1);
        }

        foreach (ref readonly Advice word in sentence.Advised)
        {
            // A list of the whole language has nearly every word, and nothing to say of one that stands anyway.
            Span<byte> inside = MemoryMarshal.AsBytes(settled[(word.Start + 1)..word.End]);
            if (!word.IsGeneral || inside.ContainsAnyExcept((byte)Verdict.Join))
            {
                Reopen(settled, word.Start, word.End);
            }
        }

        sentence.Settle(settled, odds);
    }

    // A sign and a hyphen are one character, and only the spaces and the kinds round it tell them apart.
    private void JoinSigns()
    {
        for (int i = 0; i + 1 < sentence.Length; i++)
        {
            if (sentence.CodeAt(i) == Symbols.Minus && NumberProposer.IsSign(sentence, i))
            {
                odds[i + 1] = Math.Min(odds[i + 1], (short)0);
            }
        }
    }

    // The first pass does not know the user's words, so it has no opinion there.
    private void Reopen(Span<Verdict> settled, int first, int last)
    {
        Range gaps = Math.Max(first, 1)..Math.Min(last + 1, settled.Length);
        settled[gaps].Clear();
        odds.AsSpan(gaps).Clear();
    }
}
