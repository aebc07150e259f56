using System.Diagnostics;
using Ictclas.Cascade;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;

namespace Ictclas.Benchmarks;

/// <summary>Steps through the cascade as it steps through itself, and reads the clock between layers.</summary>
internal sealed class LayerShares
{
    private const int Passes = 30;

    private static readonly string[] Names =
    [
        "Atoms and sentences",
        "The first pass",
        "Rough segmentation and gates",
        .. RoleSet.All.Select(set => $"`{set.Name}`"),
        "`chunk`",
        "`context` costs and the word search",
        "Part of speech and the last pass",
    ];

    private readonly LayerCascade cascade = new LexicalAnalyzer().Pipeline.Cascade;
    private readonly TextWorkspace text = new();
    private readonly long[] ticks = new long[Names.Length];
    private long last;

    public static string Run()
    {
        var shares = new LayerShares();
        string[] lines = Sighan.Lines;
        for (int pass = -Passes; pass < Passes; pass++)
        {
            Array.Clear(shares.ticks, 0, pass == 0 ? Names.Length : 0);
            Array.ForEach(lines, shares.Analyze);
        }

        return Markdown.Table(
            "Layer | Share of full analysis",
            Names.Zip(shares.ticks, (name, ticks) => $"{name} | {100.0 * ticks / shares.ticks.Sum():F0}%"));
    }

    private void Charge(int layer)
    {
        long now = Stopwatch.GetTimestamp();
        ticks[layer] += now - last;
        last = now;
    }

    private void Analyze(string line)
    {
        Workspace work = text.Sentence;
        last = Stopwatch.GetTimestamp();
        text.Atoms.Clear();
        cascade.Model.Atomizer.Split(line, text.Atoms);
        for (int start = 0; start < text.Atoms.Count; start += work.Sentence.Length)
        {
            work.Sentence.Load(
                text.Atoms.Span.Slice(start, SentenceCutter.Next(text.Atoms.Span[start..], [], cascade.Model.Lexicon)));
            Charge(0);
            work.Begin(wantsCompounds: true, wantsOnlyCuts: false);
            work.FirstPass.Settle(cascade.FirstPass!);
            Charge(1);
            cascade.Rough.Cut(work);
            cascade.Decoder.Begin(work);
            Charge(2);
            for (int i = 0; i < cascade.Recognizers.Length; i++)
            {
                cascade.Recognizers[i].Propose(work);
                Charge(Math.Min(3 + i, 7));
            }

            cascade.Decoder.ChooseWords(work);
            Charge(8);
            cascade.Tag(work, line, Detail.Entities);
            Charge(9);
        }
    }
}
