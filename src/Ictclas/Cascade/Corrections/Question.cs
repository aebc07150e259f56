using System.Runtime.CompilerServices;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Corrections;

/// <summary>
/// What a tuned model may correct, in the order that it does. The numbers are part of the model format.
/// </summary>
internal enum Topic
{
    /// <summary>What a gap is: a <see cref="GapKind"/>.</summary>
    Cut,

    /// <summary>What name ends at a word, and where it starts.</summary>
    Name,
    Tag,

    /// <summary>What a gap is where the first pass has cut alone, since that errs in its own ways.</summary>
    FastCut,
}

/// <summary>An answer to a <see cref="Question"/>.</summary>
internal struct Option
{
    /// <summary>A kind of gap, a class of names or a tag.</summary>
    public int Answer;

    /// <summary>The offset in the text where the name or the word starts.</summary>
    public int Start;

    /// <summary>For a name: the cue that its first word must have, if it is to be weighed. Otherwise 0.</summary>
    public ulong Opening;

    /// <summary>What it costs before any feature.</summary>
    public int Prior;

    /// <summary>Where its keys start. They end where those of the next option start.</summary>
    public int FirstKey;
}

/// <summary>Picks an option of a question: by a tuned model's weights, or in tuning by the labels.</summary>
internal interface IJudge
{
    int Choose(Question question);
}

/// <summary>One doubt about what the cascade has decided. Its first option is to leave that as it is.</summary>
internal sealed class Question
{
    /// <summary>Each option's first key is of its whole sentence, and its second of the characters around it.</summary>
    public const int SentenceKey = 0;
    public const int WindowKey = 1;

    private readonly Buffer<Option> options = new();
    private readonly Buffer<ulong> keys = new(256);
    private readonly Buffer<Probe> probes = new(256);
    private TemplateSet<CorrectionTemplate> templates;
    private ulong sentence;
    private ulong salt;

    public Topic Topic { get; private set; }

    /// <summary>The offset in the text of the gap, or of the end of the word.</summary>
    public int Offset { get; private set; }

    public Cues Cues { get; private set; }

    public ReadOnlySpan<Option> Options => options.Span;

    /// <param name="topic">What is asked.</param>
    /// <param name="offset">Where in the text.</param>
    /// <param name="cues">What raised the doubt.</param>
    /// <param name="surroundings">The sentence.</param>
    public void Ask(Topic topic, int offset, in Cues cues, ref Surroundings surroundings)
    {
        (Topic, Offset, Cues, templates) = (topic, offset, cues, surroundings.Model.Templates);
        sentence = surroundings.KeyOfSentenceAt(offset);
        options.Clear();
        keys.Clear();
    }

    /// <summary>Adds an option, to which the features that follow belong.</summary>
    /// <param name="option">The option.</param>
    /// <param name="sort">What its features are keyed by, so that options of one sort share their weights.</param>
    /// <param name="window">The key of the characters around it.</param>
    public void Offer(Option option, int sort, int window)
    {
        options.Add() = option with { FirstKey = keys.Count };
        salt = PerfectHash.Key(0, (int)Topic, sort);
        Add(CorrectionTemplate.Sentence, (int)(sentence >> 32), (int)sentence, Offset - option.Start);
        Add(CorrectionTemplate.Window, window, Offset - option.Start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(CorrectionTemplate template, int first = 0, int second = 0, int third = 0)
    {
        ulong key = PerfectHash.Append(salt + PerfectHash.Key((int)template, 0), first);
        key = PerfectHash.Append(PerfectHash.Append(key, second), third);
        new FeatureWriter<CorrectionTemplate, KeySink>(new KeySink(keys), templates).AddKey(template, key);
    }

    public ReadOnlySpan<ulong> KeysOf(int option) => keys.Span[RangeOf(option)];

    /// <summary>The cheapest option by some weights; of equals, the first.</summary>
    public int Cheapest(in ScalarTable weights)
    {
        probes.Clear();
        Span<Probe> located = probes.Extend(keys.Count);
        weights.Locate(keys.Span, located);
        long best = RankedCost.Worst;
        for (int i = 0; i < options.Count; i++)
        {
            best = Math.Min(best, RankedCost.Of(options[i].Prior + weights.Sum(located[RangeOf(i)]), i));
        }

        return RankedCost.Index(best);
    }

    private Range RangeOf(int option) =>
        options[option].FirstKey..(option + 1 < options.Count ? options[option + 1].FirstKey : keys.Count);
}
