using System.Runtime.CompilerServices;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Gaps;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Corrections;

/// <summary>Asks of each doubtful gap of the chosen path whether the user's labels would cut it otherwise.</summary>
internal sealed class CutCorrector(Lattice lattice, WordPath path, FirstPass firstPass, Question question)
{
    // What a correction costs before its features: this much, and more for each nat that the first pass is against it.
    private const int Presumption = 3 * Cost.PerNat / 2;
    private const int ForSupport = Cost.PerNat / 8;
    private const int MostSupport = 10;
    private const int WindowReach = 3;
    private const int LongestLength = 5;
    private const int BandsInCue = 4;

    /// <summary>Few gaps that the first pass is this sure of are wrong, so they have cues of their own.</summary>
    private const int SureOdds = 4 * GapModel.PerNat;

    private readonly GapKind[] gaps = new GapKind[Sentence.Positions];
    private readonly GapKind[] corrected = new GapKind[Sentence.Positions];
    private readonly PathRewriter rewriter = new(lattice, path);

    public void Run(CorrectionModel model, ReadOnlySpan<char> text)
    {
        if (model.Cues[(int)model.CutTopic] is not CueSet doubtful)
        {
            return;
        }

        path.MarkGaps(lattice, gaps);
        gaps.CopyTo(corrected, 0);
        var surroundings = new Surroundings(model, lattice.Sentence, text);
        ReadOnlySpan<WordEntry> entries = model.Lexicon.Entries.Span;
        ReadOnlySpan<int> words = path.Words;
        for (int i = 0; i < words.Length; i++)
        {
            ref readonly Edge edge = ref lattice[words[i]];
            if (i > 0 && CuesOfCut(lattice[words[i - 1]], edge, entries) is var ofCut && doubtful.HasAny(ofCut))
            {
                Ask(edge.Start, i - 1, i, ofCut, ref surroundings);
            }

            for (int position = edge.Start + 1; position < edge.End; position++)
            {
                if (CuesOfJoin(edge, position, entries) is var ofJoin && doubtful.HasAny(ofJoin))
                {
                    Ask(position, i, i, ofJoin, ref surroundings);
                }
            }
        }

        if (!gaps.AsSpan(0, lattice.Length).SequenceEqual(corrected.AsSpan(0, lattice.Length)))
        {
            rewriter.Rewrite(corrected, model.Lexicon);
        }
    }

    // Its likeliest tag or its class, and its length.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ShapeOf(in Edge edge, ReadOnlySpan<WordEntry> entries) =>
        (edge.Word.TokenClass << 11) | (entries[edge.Word].MainTag.Code << 3) |
            Branchless.Min(edge.Length, LongestLength);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong CueOfCharacters(int position) => PerfectHash.Key(
        CueKind.GapCharacters, lattice.Sentence.CodeAt(position - 1), lattice.Sentence.CodeAt(position),
        (int)gaps[position]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cues CuesOfCut(in Edge left, in Edge right, ReadOnlySpan<WordEntry> entries)
    {
        int sure = Branchless.Count(firstPass.Odds[right.Start] >= SureOdds);
        return Cues.Of(
            CueOfCharacters(right.Start),
            PerfectHash.Key(CueKind.WordBeforeCut, left.Word, sure),
            PerfectHash.Key(CueKind.WordAfterCut, right.Word, sure),
            PerfectHash.Key(CueKind.TagsAroundCut, ShapeOf(left, entries), ShapeOf(right, entries), sure));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cues CuesOfJoin(in Edge word, int position, ReadOnlySpan<WordEntry> entries)
    {
        int sure = Branchless.Count(firstPass.Odds[position] <= -SureOdds);
        (int before, int after) = (position - word.Start, word.End - position);
        int bandAndSureness = (2 * (entries[word.Word].Band / BandsInCue)) + sure;
        return Cues.Of(
            CueOfCharacters(position),
            PerfectHash.Key(CueKind.CharacterBeforeJoin, lattice.Sentence.CodeAt(position - 1), before, sure),
            PerfectHash.Key(CueKind.CharacterAfterJoin, lattice.Sentence.CodeAt(position), after, sure),
            PerfectHash.Key(CueKind.WordAroundJoin, ShapeOf(word, entries), before, bandAndSureness));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Ask(int position, int left, int right, in Cues cues, ref Surroundings surroundings)
    {
        // Spaces and the user's own words are beyond doubt.
        bool isAdvised = left == right && lattice[path.Words[left]].IsAdvised;
        if (lattice.Sentence.Reach[position - 1] <= position || isAdvised)
        {
            return;
        }

        // So is a cut beside a mark, unless the labels have joined these very characters.
        Topic topic = surroundings.Model.CutTopic;
        CueSet doubtful = surroundings.Model.Cues[(int)topic]!.Value;
        if (left != right && IsBesideAMark(position) && !doubtful.Has(cues[0]))
        {
            return;
        }

        int offset = lattice.Sentence[position].Start;
        int window = surroundings.KeyOf(offset - WindowReach, offset + WindowReach);
        GapKind usual = gaps[position];

        // How sure the first pass is of what stands, in nats.
        int support = Math.Clamp(
            firstPass.Odds[position] / (usual == GapKind.Cut ? 1 : -1) / GapModel.PerNat, -MostSupport, MostSupport);
        question.Ask(topic, offset, cues, ref surroundings);
        question.Offer(new Option { Answer = (int)usual, Start = offset }, SortOf(usual, usual), window);
        MetCues met = doubtful.Among(cues);
        for (GapKind answer = GapKind.Join; answer <= GapKind.Surname; answer++)
        {
            if (answer != usual && met.Offer((int)answer))
            {
                var option =
                    new Option { Answer = (int)answer, Start = offset, Prior = Presumption + (support * ForSupport) };
                question.Offer(option, SortOf(usual, answer), window);
                question.Add(CorrectionTemplate.Support, support);
                new CutFeatures(question, lattice, path, surroundings.Model, gaps).Extract(position, left, right);
            }
        }

        corrected[position] = (GapKind)question.Options[surroundings.Model.Judge!.Choose(question)].Answer;
    }

    private bool IsBesideAMark(int position) =>
        lattice.Sentence[position - 1].Kind == AtomKind.Punctuation ||
        lattice.Sentence[position].Kind == AtomKind.Punctuation;

    private static int SortOf(GapKind usual, GapKind answer) => ((int)usual << 2) | (int)answer;
}
